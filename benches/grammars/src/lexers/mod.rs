//! The languages that are lexed, each in one or more styles.

mod c;
mod json;
mod prose;
mod rust;
mod shapes;
mod sql;
mod toml;

use common::Language;

use crate::grammar::Grammar;
use crate::rule::{skip, token};

/// Those that cargo's features ask for.
pub fn all() -> Vec<Grammar> {
    let sets = [
        cfg!(feature = "languages").then(languages),
        cfg!(feature = "shapes").then(shapes::all),
        cfg!(feature = "prose").then(|| vec![prose::plain().buffered()]),
    ];
    sets.into_iter().flatten().flatten().collect()
}

pub fn languages() -> Vec<Grammar> {
    vec![
        c::plain().buffered(),
        c::with_conditions(),
        c::with_inner_lexer(),
        c::with_owned_text(),
        json::plain().buffered(),
        json::with_conditions(),
        rust::plain().buffered(),
        rust::with_trivia(),
        rust::with_values(),
        sql::plain(),
        toml::with_bump(),
        toml::with_morph(),
        // Its rules can read far and then fail.
        Grammar::new(Language::Rescan, &["m"], [token("m+n"), skip(c::BLOCK_COMMENT)]),
    ]
}
