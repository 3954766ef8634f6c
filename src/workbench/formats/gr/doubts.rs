//! Warns where a grammar was read as it stands, but may well have been meant otherwise.

use super::alternatives::Quoting;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::formats::label::is_empty_word;
use crate::workbench::model::grammar::{Grammar, Linearity};
use crate::workbench::notation::labels;

/// An alternative, as far as doubts go.
pub struct Written {
    pub span: Span,
    /// How many terminals and nonterminals it has.
    pub length: usize,
    /// Whether it has no nonterminal.
    pub is_word: bool,
    /// Whether it ends its statement.
    pub is_last: bool,
}

/// The first doubt of each kind.
pub fn find(
    source: &Source,
    grammar: &Grammar,
    all: &[Written],
    quoting: Quoting,
) -> Vec<Diagnostic> {
    let first = |doubt: &dyn Fn(&Written, &str) -> Option<Diagnostic>| {
        let bare = all.iter().filter(|_| quoting != Quoting::Delimiters);
        bare.into_iter().find_map(|written| doubt(written, &source[written.span]))
    };
    let quotes = match quoting {
        Quoting::Doubtful(span) => Some(
            Diagnostic::warning("these quotes are read as terminals")
                .at(span)
                .help("to quote terminals, quote all of them; `[\"]` is a terminal beyond doubt"),
        ),
        _ => None,
    };
    let has_letters = "df".chars().any(|letter| grammar.alphabet().contains(letter));
    let doubts = [
        first(&|written, text| undefined_name(grammar, written, text)),
        first(&|written, text| empty_word(has_letters, written, text)),
        first(&terminator),
        quotes,
        undeclared_terminal(grammar),
    ];
    doubts.into_iter().flatten().collect()
}

/// A lone capital where a nonterminal would stand, if names are capitals too.
fn undefined_name(grammar: &Grammar, written: &Written, text: &str) -> Option<Diagnostic> {
    let (at, letter) = match grammar.linearity {
        Linearity::Right => text.char_indices().next_back()?,
        Linearity::Left => text.char_indices().next()?,
    };
    let is_lone = text.matches(char::is_uppercase).count() == 1 && letter.is_uppercase();
    let are_capitals = grammar.nonterminals[0].name.starts_with(char::is_uppercase);
    let is_doubtful = written.is_word && written.length > 1 && !grammar.declared.contains(letter);
    (is_lone && are_capitals && is_doubtful).then(|| {
        let start = written.span.start + at;
        Diagnostic::warning(format!("`{letter}` is on no left side, so it is read as a terminal"))
            .at(start..start + letter.len_utf8())
            .help(format!("if that is meant, write `[{letter}]`"))
    })
}

/// An alternative that some courses write for the empty word or the empty set. `e` is one of them
/// unless the grammar `has_letters` next to it.
fn empty_word(has_letters: bool, written: &Written, text: &str) -> Option<Diagnostic> {
    let is_sign =
        ["~", "!", "∅", "Ø", "<empty>", "%empty"].contains(&text) || (text == "e" && !has_letters);
    let first = text.chars().next()?;
    (written.is_word && written.length > 0 && (is_sign || is_empty_word(text))).then(|| {
        let terminals = if written.length > 1 { "terminals" } else { "a terminal" };
        Diagnostic::warning(format!("`{text}` is read as {terminals}"))
            .at(written.span)
            .help(format!("the empty word is `λ` or `ε`; `[{first}]` is a terminal beyond doubt"))
    })
}

/// A comma or a semicolon after the last alternative.
fn terminator(written: &Written, text: &str) -> Option<Diagnostic> {
    let sign = text.chars().next_back().filter(|sign| ",;".contains(*sign))?;
    (written.is_last && written.length > 1).then(|| {
        Diagnostic::warning(format!("`{sign}` is read as a terminal"))
            .at(written.span.end - 1..written.span.end)
            .help(format!(
                "if it only ends the line, leave it out; `[{sign}]` is a terminal beyond doubt"
            ))
    })
}

fn undeclared_terminal(grammar: &Grammar) -> Option<Diagnostic> {
    let stray = grammar.alphabet().without(&grammar.declared).first();
    stray.filter(|_| !grammar.declared.is_empty()).map(|symbol| {
        let symbol = labels::text(&symbol.to_string());
        Diagnostic::warning(format!("`{symbol}` is read as a terminal, though the tuple lacks it"))
            .help("add it to the terminals or to the nonterminals")
    })
}
