//! Collects the productions of a grammar, from whichever format, and sees that they are linear.

use std::collections::{BTreeSet, HashMap};

use crate::diagnostic::{Diagnostic, Span};
use crate::workbench::model::grammar::{
    Grammar, Linearity, Nonterminal, NonterminalId, Production,
};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;

/// One symbol of a right side.
pub enum Item {
    Terminal(Symbols),
    Nonterminal(NonterminalId),
}

#[derive(Default)]
pub struct Productions {
    nonterminals: Vec<Nonterminal>,
    ids: HashMap<String, NonterminalId>,
    name_lengths: BTreeSet<usize>,
    /// The first production that is only right-linear, and the first that is only left-linear.
    right_linear: Option<Span>,
    left_linear: Option<Span>,
}

impl Productions {
    /// The nonterminal of this name. The first to be declared is the start symbol.
    pub fn declare(&mut self, name: &str, span: Span) -> Result<NonterminalId, Diagnostic> {
        if !is_name(name) {
            let error = Diagnostic::error("the left side must be the name of one nonterminal");
            return Err(error.at(span));
        }
        self.name_lengths.insert(name.len());
        Ok(*self.ids.entry(name.to_owned()).or_insert_with(|| {
            self.nonterminals.push(Nonterminal { name: name.to_owned(), productions: Vec::new() });
            NonterminalId::new(self.nonterminals.len() - 1)
        }))
    }

    /// The longest name with which a text starts, and its length.
    pub fn name_at(&self, text: &str) -> Option<(NonterminalId, usize)> {
        let mut lengths = self.name_lengths.iter().rev();
        lengths.find_map(|&length| Some((*self.ids.get(text.get(..length)?)?, length)))
    }

    pub fn is_declared(&self, name: &str) -> bool {
        self.ids.contains_key(name)
    }

    pub fn add(
        &mut self,
        left: NonterminalId,
        items: Vec<Item>,
        span: Span,
    ) -> Result<(), Diagnostic> {
        let mut terminals = Vec::new();
        // Each nonterminal, with the number of terminals before it.
        let mut nonterminals = Vec::new();
        for item in items {
            match item {
                Item::Terminal(symbols) => terminals.push(symbols),
                Item::Nonterminal(id) => nonterminals.push((id, terminals.len())),
            }
        }
        let irregular = |why| {
            Diagnostic::error("this production is neither right- nor left-linear").label(span, why)
        };
        match nonterminals[..] {
            [] => {}
            [_] if terminals.is_empty() => {}
            [(_, 0)] => self.left_linear = self.left_linear.or(Some(span)),
            [(_, before)] if before == terminals.len() => {
                self.right_linear = self.right_linear.or(Some(span));
            }
            [_] => return Err(irregular("it has terminals on both sides of its nonterminal")),
            _ => return Err(irregular("it has more than one nonterminal")),
        }
        let nonterminal = nonterminals.first().map(|&(id, _)| id);
        self.nonterminals[left.index()].productions.push(Production { terminals, nonterminal });
        Ok(())
    }

    /// The grammar. A nonterminal that was given no production derives nothing.
    pub fn finish(mut self) -> Result<Grammar, Diagnostic> {
        if self.nonterminals.is_empty() {
            return Err(Diagnostic::error("the grammar has no production").at(Span::default()));
        }
        for (index, left) in self.nonterminals.iter_mut().enumerate() {
            if left.productions.is_empty() {
                left.productions.push(Production::endless(NonterminalId::new(index)));
            }
        }
        let linearity = self.linearity()?;
        Ok(Grammar { linearity, nonterminals: self.nonterminals, declared: Symbols::default() })
    }

    fn linearity(&self) -> Result<Linearity, Diagnostic> {
        match (self.right_linear, self.left_linear) {
            (Some(right), Some(left)) => {
                let mut sides = [(right, "this is right-linear"), (left, "this is left-linear")];
                sides.sort();
                let [first, second] = sides;
                Err(Diagnostic::error("the grammar mixes right- and left-linear productions")
                    .label(second.0, second.1)
                    .label(first.0, first.1)
                    .note("such a grammar need not have a regular language"))
            }
            (None, Some(_)) => Ok(Linearity::Left),
            (_, None) => Ok(Linearity::Right),
        }
    }
}

/// Whether a nonterminal may have this name. It has no blank, unless it is `<like this>`.
pub fn is_name(name: &str) -> bool {
    let is_bracketed = name.starts_with('<') && name.ends_with('>');
    let fits = |c| (labels::is_visible(c) && !"|[".contains(c)) || (is_bracketed && c == ' ');
    let opens_set = name.starts_with('{') && !name.contains('}');
    !name.is_empty() && !opens_set && !name.starts_with(['λ', 'ε']) && name.chars().all(fits)
}
