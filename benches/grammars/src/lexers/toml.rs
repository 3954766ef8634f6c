//! TOML, without dates. A string in triple quotes counts as three.

use common::{words, Language};

use super::json::string_in_parts;
use crate::grammar::{Grammar, Switching};
use crate::rule::{literal, skip, token, Action, Rule};

fn grammar(language: Language, strings: impl IntoIterator<Item = Rule>) -> Grammar {
    let rules = [
        token(r"[+-]?[0-9][0-9_]*(\.[0-9_]+)?"),
        token(r"[A-Za-z0-9_-]+"),
        token(r"(\r?\n)+"),
        skip(r"[ \t]+"),
        skip(r"#[^\n]*"),
    ];
    Grammar::new(language, words::TOML, rules.into_iter().chain(strings))
}

/// A callback finds the end of each string.
pub fn with_bump() -> Grammar {
    let strings = [
        literal("\"").doing(Action::Bump { function: "rest_of_string" }),
        literal("'").doing(Action::Bump { function: "rest_of_raw_string" }),
    ];
    grammar(Language::TomlWithBump, strings)
}

/// The inside of a string has an enum of its own.
pub fn with_morph() -> Grammar {
    let strings = string_in_parts().into_iter().chain([token(r"'[^']*'")]);
    grammar(Language::TomlWithMorph, strings).switching(Switching::Morph)
}
