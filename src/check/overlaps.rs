//! Rules that share some of their words.

use rustc_hash::FxHashSet;

use super::examples::{Example, Paths};
use crate::automata::When;
use crate::pipeline::Compiled;
use crate::rules::RuleId;

/// Past this many pairs, one more would tell the user nothing.
const MAX_OVERLAPS: usize = 1000;

/// Two rules that match the same text, which goes to the first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overlap {
    /// The rule that takes the text.
    pub winner: RuleId,
    /// The other rule.
    pub loser: RuleId,
    /// A shortest such text.
    pub example: Example,
    /// Whether the loser matches all that the winner does, as a rule for names does a keyword.
    pub is_special_case: bool,
}

/// The overlaps between rules that are `rivals`, shortest example first.
pub fn overlaps(compiled: &Compiled, rivals: impl Fn(RuleId, RuleId) -> bool) -> Vec<Overlap> {
    let dfa = &compiled.subsets.dfa;
    let paths = Paths::search(dfa);
    let mut states_of = vec![Vec::new(); compiled.nfa.parts.len()];
    for &state in &paths.order {
        dfa.accepts[state.index()].iter().for_each(|each| states_of[each.rule.index()].push(state));
    }

    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    for &state in &paths.order {
        for same_end in dfa.accepts[state.index()].chunk_by(|a, b| a.when == b.when) {
            let (winner, when) = (same_end[0].rule, same_end[0].when);
            for loser in same_end[1..].iter().map(|accept| accept.rule) {
                if found.len() < MAX_OVERLAPS
                    && rivals(winner, loser)
                    && seen.insert((winner, loser))
                {
                    let is_special_case = states_of[winner.index()].iter().all(|state| {
                        dfa.accepts[state.index()].iter().any(|accept| accept.rule == loser)
                    });
                    let example = paths.example(state, when == When::OneByteAgo);
                    found.push(Overlap { winner, loser, example, is_special_case });
                }
            }
        }
    }
    found
}
