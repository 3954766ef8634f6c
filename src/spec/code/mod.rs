//! As much of Rust and C as it takes to find where an action ends and which calls it makes.

pub mod extent;
pub mod language;
pub mod switches;
pub mod tokens;

use self::tokens::{significant, Kind};
use super::model::Language;

/// Whether Rust code holds `yy.NAME`, outside comments and literals.
pub fn mentions(code: &str, name: &str) -> bool {
    if !code.contains(name) {
        return false;
    }
    let mut before = ["", ""];
    significant(code, Language::Rust).any(|token| {
        let is_call = before == ["yy", "."] && token.text == name;
        before = [before[1], token.text];
        is_call
    })
}

/// Whether code holds nothing but semicolons, comments and pairs of braces.
pub fn is_empty(code: &str, language: Language) -> bool {
    significant(code, language).all(|token| matches!(token.kind, Kind::Mark('{' | '}' | ';')))
}
