//! Small lexers, each for one shape of token or one way to take it.

use common::{words, Language, Task};

use super::c::NAME;
use crate::grammar::Grammar;
use crate::rule::{literal, skip, token, Action, Boundary, Rule};

const NUMBER: &str = r"[0-9]+";
const DATE: &str = r"[0-9]{4}-[0-9]{2}-[0-9]{2}";
const BLANKS: &str = r"[ \t\r\n]+";

pub fn all() -> Vec<Grammar> {
    use Language::*;

    let xid_name = token(r"\p{XID_Start}\p{XID_Continue}*");
    let float = token(r"-?[0-9]+\.[0-9]+([eE][+-]?[0-9]+)?");
    let bumped_name = token(r"[A-Za-z_]").doing(Action::BumpEach { function: "is_in_name" });
    let with_buffer = [
        words(Words, None, token(NAME)).also_for(&[Task::Dispatch]),
        words(WordsWithBoundary, Some(Boundary::Ascii), token(NAME)),
        words(WordsWithLookAhead, Some(Boundary::Unicode), token(NAME)),
        words(WordsWithOwnedText, None, token(NAME).holding("String", "owned")),
        Grammar::exact(WordsWithBump, [bumped_name, token(NUMBER), skip(BLANKS)]),
        Grammar::exact(Strings, [token(r#""([^"\\]|\\.)*""#), literal(","), skip(BLANKS)]),
        Grammar::exact(Dates, [token(DATE), token(NUMBER), literal("-"), skip(BLANKS)]),
        ledger(),
        Grammar::exact(Floats, [float, literal(","), skip(BLANKS)]),
        Grammar::exact(XidNames, [xid_name, literal(","), literal("."), skip(BLANKS)]),
        Grammar::exact(Fields, [token(r"[^\s,.]+"), literal(","), literal("."), skip(r"\s+")]),
        Grammar::exact(HexPairs, [token(r"[0-9a-fA-F]{2}"), literal("\n"), skip(r"[ \t\u{a0}]+")]),
    ];
    with_buffer.into_iter().map(Grammar::buffered).chain([words_with_lines()]).collect()
}

/// Keywords, names and numbers in ASCII.
fn words(language: Language, boundary: Option<Boundary>, name: Rule) -> Grammar {
    Grammar::exact(language, keywords(boundary).chain([name, token(NUMBER), skip(BLANKS)]))
}

fn words_with_lines() -> Grammar {
    let others =
        [token(NAME), token(NUMBER), skip(r"[ \t\r]+"), token(r"\n").doing(Action::LineBreak)];
    Grammar::exact(Language::WordsWithLines, keywords(None).chain(others))
}

fn keywords(boundary: Option<Boundary>) -> impl Iterator<Item = Rule> {
    words::SCRIPT.iter().map(move |word| Rule { boundary, ..literal(word) })
}

/// Lines such as `2024-01-15 Assets:Cash 12.50 USD`.
fn ledger() -> Grammar {
    let rules = [
        token(DATE),
        token(r"[A-Z][a-z]+(:[A-Z][a-z]+)+"),
        token(r"-?[0-9]+(\.[0-9]+)?"),
        token(r"[A-Z]+"),
        literal("\n"),
        skip(r"[ \t]+"),
    ];
    Grammar::exact(Language::Ledger, rules)
}
