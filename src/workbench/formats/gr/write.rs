//! Writes a grammar so that it reads back the same.

use std::fmt;

use crate::rules::InputKind;
use crate::workbench::model::grammar::{Grammar, Linearity, Production};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::{self, LAMBDA, LAMBDAS};

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let writer = Writer::new(self);
        self.nonterminals.iter().try_for_each(|left| {
            let rights: Vec<_> =
                left.productions.iter().map(|right| writer.production(right)).collect();
            writeln!(f, "{} := {}", left.name, rights.join(" | "))
        })
    }
}

/// Writes the productions of one grammar.
pub struct Writer<'g> {
    grammar: &'g Grammar,
    /// The characters with which a name starts. As terminals they go in brackets.
    initials: Symbols,
    /// Whether a name is longer than a character, so that `q1 0` needs its blank.
    has_long_names: bool,
}

impl<'g> Writer<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let names = || grammar.nonterminals.iter().map(|nonterminal| nonterminal.name.chars());
        Writer {
            grammar,
            initials: Symbols::new(names().filter_map(|mut name| name.next()).map(|c| c..=c)),
            has_long_names: names().any(|name| name.count() > 1),
        }
    }

    /// One alternative of a right side.
    pub fn production(&self, production: &Production) -> String {
        let terminals: String = production.terminals.iter().map(|set| self.terminal(set)).collect();
        let name = production.nonterminal.map(|id| self.grammar.name(id));
        let gap = if self.has_long_names && !terminals.is_empty() { " " } else { "" };
        match (name, self.grammar.linearity) {
            (None, _) if terminals.is_empty() => LAMBDA.to_owned(),
            (None, _) => terminals,
            (Some(name), Linearity::Right) => format!("{terminals}{gap}{name}"),
            (Some(name), Linearity::Left) => format!("{name}{gap}{terminals}"),
        }
    }

    fn terminal(&self, symbols: &Symbols) -> String {
        let stands_for_itself = |&symbol: &char| {
            let is_sign = LAMBDAS.contains(&symbol) || "|[".contains(symbol);
            labels::is_visible(symbol) && !is_sign && !self.initials.contains(symbol)
        };
        let bare = symbols.only().filter(stands_for_itself);
        bare.map_or_else(|| labels::class(symbols, InputKind::Text), String::from)
    }
}
