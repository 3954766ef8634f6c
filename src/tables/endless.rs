//! Finds the states that could make lexing quadratic.

use super::byte_dfa::ByteDfa;
use crate::automata::{Accept, When};
use crate::rules::RuleSet;

/// For each state, whether a walk can go on from it for ever without accepting.
///
/// Those are the states that are left when accepting ones are taken away, and then again and again
/// those that lead only to what was taken away.
pub fn find(dfa: &ByteDfa, sources: &[Vec<usize>], rules: &RuleSet) -> Vec<bool> {
    let mut exits = vec![0_usize; dfa.state_count()];
    sources.iter().flatten().for_each(|&source| exits[source] += 1);

    let is_sure = |a: &Accept| a.when != When::AtEnd && rules[a.rule].guard().is_none();
    let accepts = |state: usize| dfa.accepts[state].iter().any(is_sure);
    let mut endless: Vec<_> = (0..exits.len()).map(|s| exits[s] > 0 && !accepts(s)).collect();
    let mut taken: Vec<_> = (0..exits.len()).filter(|&state| !endless[state]).collect();
    while let Some(state) = taken.pop() {
        for &source in &sources[state] {
            exits[source] -= 1;
            if exits[source] == 0 && std::mem::take(&mut endless[source]) {
                taken.push(source);
            }
        }
    }
    endless
}
