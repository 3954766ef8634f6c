//! Whatever is done to a spec, the answer is a lexer or an error with a place, and never a panic.

use lexgen::Builder;

use crate::common::rounds;

const SEEDS: [&str; 6] = [
    include_str!("cases/habits.l"),
    include_str!("cases/operators.l"),
    include_str!("cases/calls.l"),
    include_str!("cases/errors.l"),
    include_str!("cases/warnings.l"),
    "%top{\nuse std::fmt;\n}\n%option lazy\nD [0-9] /* d */\nE ^{D}é$\n%s A\n%%\n  let n = 'a';\n<A,\n*>{\n  (?x: a\n b)+?/\"é\" |\n  <<EOF>> %{ f(r#\"}\"#) %}\n}\n{E} { yy.begin(A); }\n[^a-z]{-}[\\n\\x41]{2,3} ;\n%%\nfn f() {}\n",
];

const PIECES: &[&str] = &[
    "\n",
    " ",
    "%%",
    "%{",
    "%}",
    "{",
    "}",
    "(",
    ")",
    "[",
    "]",
    "<",
    ">",
    "\"",
    "'",
    "\\",
    "/",
    "/*",
    "*/",
    "//",
    "|",
    "^",
    "$",
    "*",
    "-",
    ",",
    "=",
    "é",
    "字",
    "\u{301}",
    "\0",
    "\r",
    "\t",
    "%",
    "#",
    "{D}",
    "{E}",
    "{2}",
    "{+}",
    "(?x:",
    "(?#",
    "[:",
    ":]",
    "\\u{",
    "\\p{",
    "\\xff",
    "r#\"",
    "<<EOF>>",
    "%option ",
    "%x ",
    "ECHO;",
    "{-}",
    "{&}",
    "(?!",
    "(?<n>",
    "\\b",
    "\n%include \"none\"\n",
];

fn mutated(random: &mut fastrand::Rng) -> String {
    let mut spec: Vec<char> = random.choice(SEEDS).unwrap().chars().collect();
    for _ in 0..random.usize(1..6) {
        let start = random.usize(..=spec.len());
        let length = *random.choice(&[0, 0, 1, 1, 3, 20, 1000]).unwrap();
        let piece = if random.u8(..4) == 0 { "" } else { random.choice(PIECES).unwrap() };
        spec.splice(start..spec.len().min(start + length), piece.chars());
    }
    spec.into_iter().collect()
}

#[test]
fn no_mutation_causes_a_panic() {
    for seed in 0..rounds(600) {
        let spec = mutated(&mut fastrand::Rng::with_seed(seed));
        let builder = Builder::from_text("spec.l", &spec).max_states(500);
        match std::panic::catch_unwind(|| builder.to_rust()) {
            Ok(Ok(lexer)) => assert!(lexer.rust().contains("pub mod yy")),
            Ok(Err(error)) => {
                assert!(error.to_string().contains("--> spec.l:"), "{spec:?}\n{error}")
            }
            Err(_) => panic!("seed {seed}: {spec:?}"),
        }
    }
}
