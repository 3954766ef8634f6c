//! Plans the *branches*: the first states of the automaton as code, which is faster than its table.
//!
//! One rule serves every state. It skips the run of bytes on which it loops, and then forks on the
//! next byte. `edges` reads the automaton for that, `fork` makes one state's fork, `budget` picks the
//! states that are worth one, and `nest` arranges them as blocks and loops. A state that is left out
//! hands over to the table.

mod budget;
pub mod edges;
pub mod fork;
pub mod nest;
pub mod runs;
pub mod words;

use self::budget::Forks;
use self::edges::Edges;
use self::nest::Nest;
use self::words::WordTables;
use crate::tables::LexerTables;

pub struct Branches {
    pub nest: Nest,
    /// The tables of keywords that the forks refer to.
    pub words: Vec<WordTables>,
}

impl Branches {
    pub fn new(tables: &LexerTables) -> Branches {
        let edges = &Edges::new(tables);
        let mut forks = Forks::choose(edges);
        Branches { words: std::mem::take(&mut forks.words), nest: Nest::new(edges, &forks) }
    }

    /// Whether any fork reads a character of several bytes.
    pub fn has_characters(&self) -> bool {
        let mut arms = self.nest.nodes.iter().flat_map(|node| &node.fork.arms);
        arms.any(|arm| matches!(arm.step, fork::Step::Character { .. }))
    }
}
