//! Times `relex` with a stack of indentations, and on edits that bear on all that follows.

#[allow(dead_code, reason = "only its tokens are timed")]
#[path = "../../../examples/language-server/src/lexer.rs"]
mod indented;

use std::hint::black_box;
use std::time::Instant;

const BYTES: usize = 10_000_000;
const KEYS: usize = 1000;
const ROUNDS: usize = 11;
const SAMPLE: &str = include_str!("../../../examples/language-server/sample.tiny");

#[derive(lexgen_macro::Lexer, Clone, PartialEq)]
#[lexer(buffer, modes(Round, Square), skip(r"[ \n]+", mode(*)), skip(r"/\*(?s:.)*?\*/"))]
enum Code {
    #[regex("[a-z]+", mode(*))]
    Word,
    #[regex("[*/;=]", mode(*))]
    Operator,
    #[regex(r#""[^"]*""#)]
    Text,
    #[token("(", mode(*), push = Round)]
    #[token("[", mode(*), push = Square)]
    #[token(")", mode(*), pop)]
    Bracket,
    #[token("@", |lex| lex.line() as u32)]
    Line(u32),
}

#[derive(lexgen_macro::Lexer, Clone, PartialEq)]
#[lexer(buffer, skip r"[ \n]+", skip r"/\*(?s:.)*?\*/")]
enum Plain {
    #[regex("[a-z]+")]
    Word,
    #[regex("[*/;=]")]
    Operator,
    #[regex(r#""[^"]*""#)]
    Text,
}

/// Prints a row for replacing a range of the text, which is a head and then a unit many times.
macro_rules! row {
    ($name:literal, $lexer:ty, $head:literal + $unit:expr, $range:expr => $new:expr) => {{
        let old = $head.to_owned() + &$unit.repeat(BYTES / $unit.len());
        let (range, new, mut text, mut rounds) = ($range(old.len()), $new, old.clone(), Vec::new());
        text.replace_range(range.clone(), new);
        let mut items = 0;
        for _ in 0..ROUNDS {
            let mut tokens = <$lexer>::tokenize(&old);
            let edit = seconds(|| items = tokens.relex(&text, range.clone(), new.len()).new.len());
            drop(tokens);
            // As after an edit, the new tokens come beside old ones, which are then dropped.
            let mut tokens = <$lexer>::tokenize(&old);
            let pass = seconds(|| *black_box(&mut tokens) = <$lexer>::tokenize(&text));
            rounds.push((edit / pass, pass));
        }
        rounds.sort_by(|one, other| one.0.total_cmp(&other.0));
        let (ratio, pass) = rounds[ROUNDS / 2];
        println!("| {} | {:.1} | {ratio:.2} | {items} |", $name, pass * 1e3);
    }};
}

fn main() {
    type_with_state();
    println!("| An edit of 10 MB | `tokenize`, ms | `relex` ÷ that | Items reported |\n|---|--:|--:|--:|");
    let (start, first, end) = (|_| 0..0, |_| 0..1, |length| length..length);
    row!("A bracket that pushes a mode", Code, "" + "name = call(value) * other;\n", start => "(");
    row!("The bottom of a stack of 10 million modes", Code, "" + "(", first => "[");
    row!("A line before tokens that ask for theirs", Code, "" + "name = @ * other;\n", start => "\n");
    row!("A letter long after an unclosed comment", Plain, "/*" + "name = value * other;\n", end => "x");
    row!("A quote that turns all strings inside out", Plain, "" + "name = \"some text\";\n", start => "\"");
    row!("A new indentation for all lines", indented::Token, "a\n" + "    if b: c(1)\n", |_| 1..1 => "\n b");
    row!("All of the text, by an equal one", Plain, "" + "name = value * other;\n", |length| 0..length => &"name = value * other;\n".repeat(BYTES / 22));
    row!("The same, with a token in each byte", Plain, "" + "a;", |length| 0..length => &"a;".repeat(BYTES / 2));
}

fn type_with_state() {
    let (rng, text) = (&mut fastrand::Rng::with_seed(1), SAMPLE.repeat(BYTES / SAMPLE.len()));
    let keys = Vec::from_iter((0..KEYS).map(|_| {
        (rng.usize(..text.len()), rng.choice(SAMPLE.chars().collect::<Vec<_>>()).unwrap())
    }));
    let keys = Vec::from_iter(keys.into_iter().filter(|(_, key)| key.is_ascii()));
    let relex = |tokens: &mut indented::token::Buffer<_, _, _>, text: &str, place| {
        _ = tokens.relex(text, place..place, 1)
    };
    let mut times = common::edits::time(text, &keys, |text| indented::Token::tokenize(text), relex);
    times.edits.sort_by(f64::total_cmp);
    times.whole_passes.sort_by(f64::total_cmp);
    let (pass, most) =
        (times.whole_passes[times.whole_passes.len() / 2], times.edits[keys.len() * 9 / 10]);
    println!(
        "With user state, a pass takes {:.0} µs, and 9 in 10 keys {:.1} µs: 1/{:.0}.\n",
        pass * 1e6,
        most * 1e6,
        pass / most
    );
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}
