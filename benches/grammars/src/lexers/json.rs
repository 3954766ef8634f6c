//! JSON.

use common::{words, Language, Task};

use crate::grammar::Grammar;
use crate::rule::{literal, skip, token, Mode, Rule};

const NUMBER: &str = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";
const BLANKS: &str = r"[ \t\r\n]+";

pub fn plain() -> Grammar {
    let string = r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#;
    Grammar::new(Language::Json, words::JSON, [token(NUMBER), token(string), skip(BLANKS)])
        .also_for(&[Task::Read, Task::ParseJson])
}

/// The condition changes at about every second token.
pub fn with_conditions() -> Grammar {
    let rules = [token(NUMBER), skip(BLANKS)].into_iter().chain(string_in_parts());
    Grammar::new(Language::JsonWithConditions, words::JSON, rules)
}

/// A string with a mode of its own, whose quotes, escapes and runs of text are tokens.
pub fn string_in_parts() -> [Rule; 4] {
    const OUTSIDE: Mode = 0;
    const INSIDE: Mode = 1;
    [
        literal("\"").then(INSIDE),
        token(r#"[^"\\]+"#).within(INSIDE),
        token(r"\\(?s:.)").within(INSIDE),
        literal("\"").within(INSIDE).then(OUTSIDE),
    ]
}
