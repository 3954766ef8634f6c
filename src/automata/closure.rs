//! The λ-closure: all states that can be reached without reading a symbol.

use super::nfa::Nfa;
use super::StateId;

/// Computes closures in one NFA, each in time proportional to its size.
pub struct Closure<'n> {
    nfa: &'n Nfa,
    /// For each state, the last round that reached it. A new round thus clears nothing.
    reached_in: Vec<usize>,
    round: usize,
    stack: Vec<StateId>,
}

impl<'n> Closure<'n> {
    /// Prepares for closures in `nfa`.
    pub fn new(nfa: &'n Nfa) -> Self {
        Closure { nfa, reached_in: vec![0; nfa.states.len()], round: 0, stack: Vec::new() }
    }

    /// The closure of `seeds`, in the order in which a backtracking matcher would try its states.
    pub fn of(&mut self, seeds: &[StateId]) -> Vec<StateId> {
        self.round += 1;
        let mut closure = Vec::new();
        self.stack.extend(seeds.iter().rev());
        while let Some(state) = self.stack.pop() {
            let reached_in = &mut self.reached_in[state.index()];
            if *reached_in != self.round {
                *reached_in = self.round;
                closure.push(state);
                self.stack.extend(self.nfa[state].lambdas.iter().rev());
            }
        }
        closure
    }
}
