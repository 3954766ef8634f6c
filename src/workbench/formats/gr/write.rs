//! Writes a grammar so that it reads back the same.

use std::fmt;

use crate::rules::InputKind;
use crate::workbench::formats::label::is_empty_word;
use crate::workbench::model::grammar::{Grammar, Linearity, Production};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::{self, EMPTY_SETS, LAMBDAS};
use crate::workbench::wording::Wording;

/// The terminals that go in brackets, because they are or may be taken for punctuation.
const PUNCTUATION: &str = "|[,;#~!∈∊'\"‘“";

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text(self, Wording::default()))
    }
}

/// A line for each nonterminal.
pub fn text(grammar: &Grammar, wording: Wording) -> String {
    let writer = Writer::new(grammar, wording);
    let lines = grammar.nonterminals.iter().map(|left| {
        let rights: Vec<_> =
            left.productions.iter().map(|right| writer.production(right)).collect();
        format!("{} := {}\n", left.name, rights.join(" | "))
    });
    lines.collect()
}

/// Writes the productions of one grammar.
pub struct Writer<'g> {
    grammar: &'g Grammar,
    /// The characters with which a name starts. As terminals they go in brackets.
    initials: Symbols,
    has_long_names: bool,
    empty: &'static str,
}

impl<'g> Writer<'g> {
    pub fn new(grammar: &'g Grammar, wording: Wording) -> Self {
        let names = || grammar.nonterminals.iter().map(|nonterminal| nonterminal.name.chars());
        Writer {
            grammar,
            initials: Symbols::new(names().filter_map(|mut name| name.next()).map(|c| c..=c)),
            has_long_names: grammar.has_long_names(),
            empty: wording.empty(),
        }
    }

    /// One alternative of a right side.
    pub fn production(&self, production: &Production) -> String {
        let mut terminals: String =
            production.terminals.iter().map(|set| self.terminal(set)).collect();
        // Neither the name of the empty word nor a comment may seem to start here.
        if is_empty_word(&terminals) || terminals.starts_with("//") || terminals.starts_with("/*") {
            let first = Symbols::one(terminals.remove(0));
            terminals.insert_str(0, &labels::class(&first, InputKind::Text));
        }
        let name = production.nonterminal.map(|id| self.grammar.name(id));
        let gap = if self.has_long_names && !terminals.is_empty() { " " } else { "" };
        match (name, self.grammar.linearity) {
            (None, _) if terminals.is_empty() => self.empty.to_owned(),
            (None, _) => terminals,
            (Some(name), Linearity::Right) => format!("{terminals}{gap}{name}"),
            (Some(name), Linearity::Left) => format!("{name}{gap}{terminals}"),
        }
    }

    fn terminal(&self, symbols: &Symbols) -> String {
        let stands_for_itself = |&symbol: &char| {
            let is_sign = LAMBDAS.contains(&symbol)
                || EMPTY_SETS.contains(&symbol)
                || PUNCTUATION.contains(symbol);
            labels::is_visible(symbol) && !is_sign && !self.initials.contains(symbol)
        };
        let bare = symbols.only().filter(stands_for_itself);
        bare.map_or_else(|| labels::class(symbols, InputKind::Text), String::from)
    }
}
