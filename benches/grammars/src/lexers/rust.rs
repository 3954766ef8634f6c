//! Rust, without raw strings or nested comments.

use common::{words, Language};

use super::c::{BLOCK_COMMENT, NAME};
use crate::grammar::Grammar;
use crate::rule::{token, Action, Rule};

const NUMBER: &str = r"[0-9][0-9a-zA-Z_]*(\.[0-9][0-9a-zA-Z_]*)?";
const STRING: &str = r#""([^"\\]|\\(?s:.))*""#;

/// `trivia` is what becomes of blanks and comments.
fn grammar(language: Language, [name, number, string]: [Rule; 3], trivia: Action) -> Grammar {
    let rules = [
        name,
        number,
        string,
        token(r"'([^'\\\n]|\\.[^'\n]*)'"),
        token(r"'[a-z_]+"),
        token(r"[ \t\r\n]+").doing(trivia),
        token(r"//[^\n]*").doing(trivia),
        token(BLOCK_COMMENT).doing(trivia),
    ];
    Grammar::new(language, words::RUST, rules)
}

/// Names are Unicode's.
pub fn plain() -> Grammar {
    let name = r"[\p{XID_Start}_]\p{XID_Continue}*";
    grammar(Language::Rust, [name, NUMBER, STRING].map(token), Action::Skip)
}

/// Blanks and comments are tokens, as a formatter or an editor wants them.
pub fn with_trivia() -> Grammar {
    grammar(Language::RustWithTrivia, [NAME, NUMBER, STRING].map(token), Action::Token)
}

/// Names and strings borrow their text, and numbers are parsed.
pub fn with_values() -> Grammar {
    let rules = [
        token(NAME).holding("&'s str", "borrowed"),
        token(NUMBER).holding("u64", "integer"),
        token(STRING).holding("&'s str", "borrowed"),
    ];
    grammar(Language::RustWithValues, rules, Action::Skip)
}
