//! Hopcroft's minimization. States that accept different rules are never merged.

use super::alphabet::ColumnId;
use super::dfa::{Dfa, Quotient};
use super::partition::{self, Partition};
use super::StateId;

/// One step of the algorithm: a block fell in two.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "workbench"), allow(dead_code, reason = "only the workbench shows it"))]
pub struct Split<'a> {
    /// The block that told the two halves apart.
    pub splitter: &'a [StateId],
    /// The column on which it did.
    pub column: ColumnId,
    /// The states that move into the splitter on that column.
    pub entering: &'a [StateId],
    /// The states that do not.
    pub others: &'a [StateId],
}

/// The minimal automaton.
pub fn minimize(dfa: &Dfa) -> Quotient {
    minimize_observed(dfa, &mut |_| {})
}

/// The minimal automaton, with each step reported to `observe`.
///
/// One block of the first partition, and one half of each split, need never serve as a splitter.
/// Where there is a choice this spares the block of the dead state, so the transitions into that
/// state, which are most of a lexer's, are never looked at.
pub fn minimize_observed(dfa: &Dfa, observe: &mut dyn FnMut(Split<'_>)) -> Quotient {
    const DEAD_BLOCK: usize = 0;
    let arrivals = arrivals(dfa);
    let mut partition = Partition::new(partition::by_accepts(dfa));
    let mut waiting: Vec<usize> = (DEAD_BLOCK + 1..partition.block_count()).collect();
    let mut is_waiting: Vec<bool> = (0..partition.block_count()).map(|b| b != DEAD_BLOCK).collect();
    let mut sources = vec![Vec::new(); dfa.alphabet.width()];
    let mut columns = Vec::new();

    while let Some(block) = waiting.pop() {
        is_waiting[block] = false;
        let splitter = partition.members(block).to_vec();
        for &(column, source) in splitter.iter().flat_map(|state| &arrivals[state.index()]) {
            let sources = &mut sources[column.index()];
            if sources.is_empty() {
                columns.push(column);
            }
            sources.push(source);
        }
        columns.sort_unstable();

        for column in columns.drain(..) {
            for &source in &sources[column.index()] {
                partition.mark(source);
            }
            sources[column.index()].clear();
            while let Some((old, new)) = partition.split_next() {
                let (entering, others) = (partition.members(new), partition.members(old));
                observe(Split { splitter: &splitter, column, entering, others });
                // The dead state enters no splitter, so it always stays in the old half.
                let take_new =
                    old == DEAD_BLOCK || is_waiting[old] || entering.len() <= others.len();
                let next = if take_new { new } else { old };
                is_waiting.push(false);
                is_waiting[next] = true;
                waiting.push(next);
            }
        }
    }
    dfa.quotient(partition.block_of())
}

/// For each state but the dead one, the transitions that lead to it.
fn arrivals(dfa: &Dfa) -> Vec<Vec<(ColumnId, StateId)>> {
    let mut counts = vec![0; dfa.state_count()];
    dfa.states().flat_map(|state| dfa.row(state)).for_each(|target| counts[target.index()] += 1);
    counts[Dfa::DEAD.index()] = 0;
    let mut arrivals: Vec<_> = counts.into_iter().map(Vec::with_capacity).collect();
    for source in dfa.states() {
        for (column, target) in dfa.row(source).iter().enumerate() {
            if *target != Dfa::DEAD {
                arrivals[target.index()].push((ColumnId::new(column), source));
            }
        }
    }
    arrivals
}
