//! The labels of tables and diagrams, written so that they can be read back.

use std::collections::HashMap;

use super::labels;
use crate::rules::InputKind;
use crate::workbench::model::automaton::{Automaton, Edge};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::wording::Wording;

/// An edge lists up to this many symbols one by one.
const MAX_LISTED: usize = 3;

/// Writes the labels of one table or diagram. A class that is cut short gets a footnote, such as
/// `[A-Za-z…] = [A-Za-zªµº]`, which says it in full.
pub struct Captions {
    unit: InputKind,
    wording: Wording,
    /// Without them, every class is written in full.
    has_footnotes: bool,
    shortened: HashMap<String, Symbols>,
    pub footnotes: Vec<String>,
}

impl Captions {
    pub fn new(automaton: &Automaton, wording: Wording, has_footnotes: bool) -> Captions {
        let (unit, shortened, footnotes) = (automaton.legend.unit, HashMap::new(), Vec::new());
        Captions { unit, wording, has_footnotes, shortened, footnotes }
    }

    /// A set of symbols. A lone one of the `reserved` goes in brackets.
    pub fn symbols(&mut self, symbols: &Symbols, reserved: impl Fn(char) -> bool) -> String {
        let mut label = labels::symbols(symbols, self.unit);
        let full = labels::class(symbols, self.unit);
        match symbols.only() {
            Some(only) if !reserved(only) => return label,
            None if label != full && self.has_footnotes => {}
            _ => return full,
        }
        // Two classes may begin alike.
        while self.shortened.get(&label).is_some_and(|other| other != symbols) {
            label.insert(label.len() - 1, '…');
        }
        if self.shortened.insert(label.clone(), symbols.clone()).is_none() {
            self.footnotes.push(format!("{label} = {full}"));
        }
        label
    }

    /// All that an edge reads: a few letters or digits one by one, as in `a, b, λ`, or else a class.
    pub fn edge(&mut self, edge: &Edge, reserved: impl Fn(char) -> bool) -> String {
        let is_few =
            edge.symbols.len() <= MAX_LISTED && edge.symbols.iter().all(char::is_alphanumeric);
        let sets: Vec<_> = match is_few {
            true => edge.symbols.iter().map(Symbols::one).collect(),
            false => vec![edge.symbols.clone()],
        };
        let mut parts: Vec<_> = sets.iter().map(|set| self.symbols(set, &reserved)).collect();
        parts.extend(edge.lambda.then(|| self.wording.empty().to_owned()));
        parts.join(", ")
    }
}
