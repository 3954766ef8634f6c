//! The dragon book's concatenation, in which the end of one part is the start of the next.

use crate::automata::nfa::Nfa;
use crate::automata::thompson::{Fragment, Thompson};
use crate::automata::StateId;
use crate::regex::Regex;

/// The starts of all parts that follow another in a concatenation, ascending.
///
/// Thompson's states are numbered left to right, so each comes right after the end that it is merged
/// into, whose only move is a λ move to it.
#[derive(Default)]
pub struct Joints(Vec<StateId>);

impl Joints {
    /// Adds those of a regex whose states start at `first`, after all that were added before.
    pub fn find(&mut self, regex: &Regex, variant: Thompson, first: StateId) {
        let mut built: Vec<Fragment> = Vec::new();
        let mut found = Vec::new();
        variant.build_observed(&mut Nfa::default(), regex, |_, part, whole| {
            let inner = built.split_off(built.partition_point(|part| part.start < whole.start));
            if matches!(part, Regex::Concat(_)) {
                found.extend(inner.iter().skip(1).map(|part| part.start.index() + first.index()));
            }
            built.push(whole);
        });
        found.sort_unstable();
        self.0.extend(found.into_iter().map(StateId::new));
    }

    /// The id that a state has after the merging.
    pub fn place(&self, state: StateId) -> StateId {
        StateId::new(state.index() - self.0.partition_point(|&joint| joint <= state))
    }

    pub fn merge(&self, mut nfa: Nfa) -> Nfa {
        for (index, mut state) in std::mem::take(&mut nfa.states).into_iter().enumerate() {
            state.moves.iter_mut().for_each(|step| step.target = self.place(step.target));
            state.lambdas.iter_mut().for_each(|target| *target = self.place(*target));
            // A joint takes the place of the end before it.
            nfa.states.truncate(self.place(StateId::new(index)).index());
            nfa.states.push(state);
        }
        nfa.starts.iter_mut().for_each(|start| *start = self.place(*start));
        for part in &mut nfa.parts {
            part.states = self.place(part.states.start)..self.place(part.states.end);
        }
        nfa
    }
}
