//! C, before the preprocessor.

use common::{words, Language, Task};

use crate::grammar::{Grammar, Switching};
use crate::rule::{literal, skip, token, Mode, Rule};

pub const BLOCK_COMMENT: &str = r"/\*([^*]|\*+[^*/])*\*+/";
pub const NAME: &str = r"[A-Za-z_][A-Za-z0-9_]*";
const STRING: &str = r#""([^"\\\n]|\\(?s:.))*""#;

const CODE: Mode = 0;
const IN_COMMENT: Mode = 1;
const IN_STRING: Mode = 2;

fn grammar(language: Language, name: Rule, comments_and_strings: Vec<Rule>) -> Grammar {
    let rules = [
        name,
        token(r"(0[xX][0-9a-fA-F]+|[0-9]+)[uUlL]*"),
        token(r"(([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+)[fFlL]?"),
        token(r"'([^'\\\n]|\\.)+'"),
        skip(r"[ \t\r\n\f]+"),
        skip(r"//[^\n]*"),
    ];
    Grammar::new(language, words::C, rules.into_iter().chain(comments_and_strings))
}

pub fn plain() -> Grammar {
    let rules = vec![skip(BLOCK_COMMENT), token(STRING)];
    grammar(Language::C, token(NAME), rules).also_for(&[Task::Peek, Task::Read, Task::ParseC])
}

pub fn with_conditions() -> Grammar {
    let rules = vec![
        literal("/*").then(IN_COMMENT),
        skip(r"[^*]+").within(IN_COMMENT),
        skip(r"\*+").within(IN_COMMENT),
        token(r"\*+/").within(IN_COMMENT).then(CODE),
        literal("\"").then(IN_STRING),
        token(r#"[^"\\\n]+"#).within(IN_STRING),
        token(r"\\(?s:.)").within(IN_STRING),
        token(r#"["\n]"#).within(IN_STRING).then(CODE),
    ];
    grammar(Language::CWithConditions, token(NAME), rules)
}

/// A second lexer goes through each comment, a character at a time.
pub fn with_inner_lexer() -> Grammar {
    let rules = vec![
        token(STRING),
        literal("/*").then(IN_COMMENT),
        literal("*/").within(IN_COMMENT).then(CODE),
        token(r"(?s:.)").within(IN_COMMENT),
    ];
    grammar(Language::CWithInnerLexer, token(NAME), rules).switching(Switching::InnerLexer)
}

/// Names and strings own their text.
pub fn with_owned_text() -> Grammar {
    let rules = vec![skip(BLOCK_COMMENT), token(STRING).holding("String", "unquoted")];
    grammar(Language::CWithOwnedText, token(NAME).holding("String", "owned"), rules)
}
