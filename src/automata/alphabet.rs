//! The columns of a DFA: runs of symbols that no move tells apart.

use std::ops::RangeInclusive;

use super::nfa::Nfa;
use crate::id::id_type;

id_type! {
    /// A column of a transition table.
    ColumnId
}

/// A division of all symbols into consecutive runs. It covers symbols that no move reads, too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    /// The first symbol of each run, ascending from 0.
    firsts: Vec<u32>,
}

impl Alphabet {
    /// The coarsest alphabet in which each of these ranges is a whole number of columns.
    pub fn splitting(ranges: impl IntoIterator<Item = RangeInclusive<u32>>) -> Alphabet {
        // Most edges are among the first 256 symbols, where a flag is cheaper than sorting.
        let mut is_edge = [false; 257];
        is_edge[0] = true;
        let mut high = Vec::new();
        for range in ranges {
            for edge in [*range.start(), *range.end() + 1] {
                match is_edge.get_mut(edge as usize) {
                    Some(flag) => *flag = true,
                    None => high.push(edge),
                }
            }
        }
        high.sort_unstable();
        high.dedup();
        let low = (0..).zip(is_edge).filter_map(|(edge, flag)| flag.then_some(edge));
        Alphabet { firsts: low.chain(high).collect() }
    }

    /// The alphabet that the moves of `nfa` need.
    pub fn of(nfa: &Nfa) -> Alphabet {
        let moves = nfa.states.iter().flat_map(|state| &state.moves);
        Alphabet::splitting(moves.map(|step| step.first..=step.last))
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.firsts.len()
    }

    /// Every column, in the order of its symbols.
    pub fn columns(&self) -> impl Iterator<Item = ColumnId> {
        (0..self.width()).map(ColumnId::new)
    }

    /// The column of a symbol.
    pub fn column(&self, symbol: u32) -> ColumnId {
        ColumnId::new(self.firsts.partition_point(|&first| first <= symbol) - 1)
    }

    /// The symbols of a column. Those of the last, which no move reads, run up to `u32::MAX`.
    pub fn symbols(&self, column: ColumnId) -> RangeInclusive<u32> {
        let next = self.firsts.get(column.index() + 1);
        self.firsts[column.index()]..=next.map_or(u32::MAX, |next| next - 1)
    }
}
