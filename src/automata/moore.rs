//! Moore's minimization: plain partition refinement, a whole round at a time.
//!
//! It is quadratic. The workbench shows it, and Hopcroft's algorithm is tested against it.

use super::dfa::Dfa;
use super::partition;

/// The partitions Q/E0, Q/E1, …, each as the block number of every state. Qk's blocks hold the
/// states that no word of up to k symbols tells apart. The last is the first that is stable.
pub fn partitions(dfa: &Dfa) -> impl Iterator<Item = Vec<usize>> + '_ {
    std::iter::successors(Some(partition::by_accepts(dfa)), |block_of| {
        let refined = partition::number_distinct(dfa.states().map(|state| {
            let targets: Vec<_> = dfa.row(state).iter().map(|t| block_of[t.index()]).collect();
            (block_of[state.index()], targets)
        }));
        (refined != *block_of).then_some(refined)
    })
}
