//! The patterns that split text for language models, which are from openai/gpt-2 and openai/tiktoken.

use fastrand::Rng;
use lexgen::Scanner;

use crate::oracle::{assert_tokens, Oracle};
use crate::random;

const PIECES: [&str; 24] = [
    "\n    ",
    "\n\t\t\t\t\t\t\t\t\t",
    "it",
    "'s",
    "'LL",
    "'ſ",
    "'",
    "Mc",
    "DONALD",
    "ǅ",
    "e\u{301}",
    "слово",
    "語",
    "ʰ",
    "1",
    "2026",
    "½",
    "!",
    "/",
    "😀",
    " ",
    "  ",
    "\n",
    "\r\n",
];

fn check(name: &str) {
    let mut rows = include_str!("models.tsv").lines().filter_map(|line| line.split_once('\t'));
    let patterns = [rows.find(|row| row.0 == name).unwrap().1];
    let (scanner, oracle) =
        (Scanner::first_match(patterns).unwrap(), Oracle::new(&patterns).unwrap());
    let (rng, blanks) = (&mut Rng::with_seed(1), random::blanks());
    for count in (0..300).map(|round| round % 10).chain([10_000]) {
        let piece = |_| match rng.u8(..10) {
            0 => rng.choice(&blanks).unwrap().to_string(),
            _ => rng.choice(PIECES).unwrap().to_owned(),
        };
        let text: String = (0..count).map(piece).collect();
        assert_tokens(&scanner, &text, &oracle.tokens(&text).unwrap(), &name);
    }

    // On runs as long as these, a matcher that backtracks runs out of stack.
    let (letters, blanks) = ("a".repeat(300_000), " ".repeat(300_000) + "a");
    assert_tokens(&scanner, &letters, &[(Some(0), 0..300_000)], &name);
    assert_tokens(&scanner, &blanks, &[(Some(0), 0..299_999), (Some(0), 299_999..300_001)], &name);
}

#[test]
fn gpt_2() {
    check("GPT-2");
}

#[test]
fn cl100k() {
    check("cl100k");
}

#[test]
fn o200k() {
    check("o200k");
}
