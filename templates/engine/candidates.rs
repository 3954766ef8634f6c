//! All the rules that a state accepts, for when the strongest may be turned down.

use super::machine::{Cells, State};

/// Where a match ends, seen from the state that lists it.
#[derive(Clone, Copy)]
pub enum When {
    Now,
    /// Before the byte that led here.
    OneByteAgo,
    /// Here, if the input does.
    AtEnd,
}

pub struct Candidates<'t> {
    /// For each state, and one more, where its list begins in `entries`.
    pub lists: Cells<'t>,
    /// Three times a rule, plus its [`When`]. Of those that end alike, the strongest comes first.
    pub entries: Cells<'t>,
}

impl Candidates<'_> {
    #[inline]
    pub fn rules(&self, state: State, when: When) -> impl Iterator<Item = usize> + '_ {
        let entries =
            (self.lists.get(state)..self.lists.get(state + 1)).map(move |at| self.entries.get(at));
        entries.filter(move |entry| entry % 3 == when as usize).map(|entry| entry / 3)
    }
}
