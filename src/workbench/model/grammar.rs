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
    /// The terminals that its tuple lists, whether or not a production has them.
    pub(crate) declared: Symbols,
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

impl Production {
    /// `A := A`, which stands for having no production, since it derives nothing.
    pub fn endless(left: NonterminalId) -> Production {
        Production { terminals: Vec::new(), nonterminal: Some(left) }
    }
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

    /// Whether a name is longer than a character, so that `q1 0` needs its blank.
    pub(crate) fn has_long_names(&self) -> bool {
        self.nonterminals.iter().any(|nonterminal| nonterminal.name.chars().count() > 1)
    }

    pub(crate) fn alphabet(&self) -> Symbols {
        let terminals = self.productions().flat_map(|(_, right)| &right.terminals);
        terminals.chain([&self.declared]).flat_map(Symbols::ranges).collect()
    }

    /// Every production, with its left side.
    pub(crate) fn productions(&self) -> impl Iterator<Item = (NonterminalId, &Production)> {
        let sides = self.ids().zip(&self.nonterminals);
        sides.flat_map(|(id, side)| side.productions.iter().map(move |right| (id, right)))
    }
}
