//! Seeded patterns and texts.

use fastrand::Rng;

const CLASSES: [&str; 20] = [
    "a",
    "a",
    "b",
    "k",
    "S",
    " ",
    "é",
    "語",
    "😀",
    "[ab]",
    "[^a]",
    "[b-ké]",
    r"\s",
    r"\S",
    ".",
    r"[\r\n]",
    r"\d",
    "[^ é語]",
    "[a😀]",
    r"\n",
];
const LETTERS: [&str; 18] = [
    "a", "a", "a", "b", "b", "A", "k", "\u{212A}", "s", "ſ", "é", "É", "語", "😀", " ", " ", "\n",
    "٣",
];
const COUNTS: [&str; 8] = ["*", "+", "?", "{2}", "{1,3}", "{0,2}", "{2,}", "+"];

/// How many seeds a test tries. Set `LEXGEN_ROUNDS` for a longer search.
pub fn rounds(usual: u64) -> u64 {
    std::env::var("LEXGEN_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}

/// All that Unicode counts as white space.
pub fn blanks() -> Vec<char> {
    ('\0'..='\u{3000}').filter(|c| c.is_whitespace()).collect()
}

pub fn pattern(rng: &mut Rng) -> String {
    choice(rng, 2).text
}

/// Some pieces, each now and then repeated, and now and then any blank.
pub fn text(rng: &mut Rng, count: usize, blanks: &[char]) -> String {
    let piece = |_| match rng.u8(..12) {
        0 => rng.choice(blanks).unwrap().to_string(),
        1 => rng.choice(LETTERS).unwrap().repeat(rng.usize(2..6)),
        _ => rng.choice(LETTERS).unwrap().to_owned(),
    };
    (0..count).map(piece).collect()
}

struct Part {
    text: String,
    may_be_empty: bool,
}

fn choice(rng: &mut Rng, depth: u8) -> Part {
    let parts = Vec::from_iter((0..rng.usize(1..4)).map(|_| series(rng, depth)));
    let text = Vec::from_iter(parts.iter().map(|part| part.text.as_str())).join("|");
    Part { text, may_be_empty: parts.iter().any(|part| part.may_be_empty) }
}

fn series(rng: &mut Rng, depth: u8) -> Part {
    let parts = Vec::from_iter((0..rng.usize(1..4)).map(|_| factor(rng, depth)));
    let text = parts.iter().map(|part| part.text.as_str()).collect();
    Part { text, may_be_empty: parts.iter().all(|part| part.may_be_empty) }
}

fn factor(rng: &mut Rng, depth: u8) -> Part {
    let (class, count) = (rng.choice(CLASSES).unwrap(), rng.choice(COUNTS).unwrap());
    let is_optional = matches!(count, "*" | "?" | "{0,2}");
    let (text, may_be_empty) = match rng.u8(..if depth > 0 { 14 } else { 11 }) {
        0..4 => (class.to_owned(), false),
        4..8 => (format!("{class}{count}{}", rng.choice(["", "", "?", "+"]).unwrap()), is_optional),
        8 | 9 => (format!("(?{}{class})", rng.choice(['=', '!']).unwrap()), true),
        10 => (rng.choice(["$", "^", "(?m:$)", "(?m:^)"]).unwrap().to_owned(), true),
        _ => {
            let (inner, flags) = (choice(rng, depth - 1), rng.choice(["", "", "i"]).unwrap());
            let group = format!("(?{flags}:{})", inner.text);
            // Engines differ on when a loop around an empty match ends, fancy-regex's own two among them.
            match inner.may_be_empty || rng.bool() {
                true => (group, inner.may_be_empty),
                false => (format!("{group}{count}{}", rng.choice(["", "?"]).unwrap()), is_optional),
            }
        }
    };
    Part { text, may_be_empty }
}
