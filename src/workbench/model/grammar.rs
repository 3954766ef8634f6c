//! Right- and left-linear grammars.

use super::symbols::Symbols;
use crate::id::id_type;

id_type! {
    /// A nonterminal, by its place in its grammar. The first is the start symbol.
    NonterminalId
}

/// A right- or left-linear grammar.
///
/// It is parsed from, and displays as, the text of a `.gr` file.
///
/// ```
/// use lexgen::workbench::{Grammar, Linearity};
///
/// let grammar = Grammar::parse("S -> S0 | 1")?;
/// assert_eq!(grammar.linearity(), Linearity::Left);
/// assert_eq!(grammar.to_string(), "S := S0 | 1\n");
/// # Ok::<(), lexgen::workbench::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Grammar {
    pub(crate) linearity: Linearity,
    pub(crate) nonterminals: Vec<Nonterminal>,
}

/// The end of a production at which its nonterminal stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linearity {
    /// `A := aB`
    Right,
    /// `A := Ba`
    Left,
}

/// A name and all that it derives.
#[derive(Clone, Debug)]
pub struct Nonterminal {
    pub name: String,
    /// There is at least one.
    pub productions: Vec<Production>,
}

/// One alternative of a right side.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Production {
    /// The terminals from left to right, each one symbol of a set.
    pub terminals: Vec<Symbols>,
    /// It stands after the terminals in a right-linear grammar, and before them in a left-linear.
    pub nonterminal: Option<NonterminalId>,
}

impl Grammar {
    /// The side of the nonterminals. A grammar that fits both counts as right-linear when parsed.
    pub fn linearity(&self) -> Linearity {
        self.linearity
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = NonterminalId> {
        (0..self.nonterminals.len()).map(NonterminalId::new)
    }

    pub(crate) fn name(&self, id: NonterminalId) -> &str {
        &self.nonterminals[id.index()].name
    }

    /// Every production, with its left side.
    pub(crate) fn productions(&self) -> impl Iterator<Item = (NonterminalId, &Production)> {
        let sides = self.ids().zip(&self.nonterminals);
        sides.flat_map(|(id, side)| side.productions.iter().map(move |right| (id, right)))
    }
}
