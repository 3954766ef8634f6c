//! `reject`: the next best match, after an action has turned one down.

use super::careful::Match;
use super::tables::Tables;

/// A match that was offered to an action.
#[derive(Clone, Copy)]
pub struct Offer {
    pub start: usize,
    /// The condition in which it was found. The action may have left it.
    pub condition: usize,
    pub matched: Match,
}

impl Offer {
    /// The best match that is worse: a later rule of the same length, or else a shorter match. The
    /// text is walked again, so that tokens which are not rejected need keep no history.
    pub fn next_best(self, tables: &Tables<'_>, input: &[u8]) -> Option<Match> {
        let Offer { start, condition, matched } = self;
        let mut state = tables.machine.start(condition, input, start);
        let mut best = None;
        for (end, &byte) in (start + 1..).zip(&input[start..matched.end]) {
            state = tables.machine.step(state, byte);
            let list = tables.candidate_lists.get(state)..tables.candidate_lists.get(state + 1);
            let mut rules = list.map(|index| tables.candidates.get(index));
            if let Some(rule) = rules.find(|&rule| end < matched.end || rule > matched.rule) {
                best = Some(Match { rule, end });
            }
        }
        best
    }
}
