//! Between a named automaton and the generator's DFA, which has a dead state before all others.

use super::automaton::{Automaton, Legend};
use super::names::DEAD;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Dfa;
use crate::automata::nfa::{Move, Nfa};
use crate::automata::StateId;

impl Automaton {
    /// The states of `dfa` but the dead one, in order. A dead start is added as a last state.
    /// There is a name for each state of `dfa`, the dead one included.
    pub(crate) fn from_dfa(dfa: &Dfa, mut names: Vec<String>, legend: &Legend) -> Automaton {
        let mut nfa = Nfa::default();
        let living = |state: StateId| state.index().checked_sub(1).map(StateId::new);
        for state in dfa.states().skip(1) {
            let id = nfa.add_state();
            nfa[id].accept = dfa.winner(state);
            for (column, &target) in dfa.alphabet.columns().zip(dfa.row(state)) {
                let Some(target) = living(target) else { continue };
                let (first, last) = dfa.alphabet.symbols(column).into_inner();
                match nfa[id].moves.last_mut() {
                    Some(step) if step.target == target && step.last + 1 == first => {
                        step.last = last;
                    }
                    _ => nfa[id].moves.push(Move { first, last, target }),
                }
            }
        }
        let dead = nfa.next_id();
        nfa.starts = dfa.starts.iter().map(|&start| living(start).unwrap_or(dead)).collect();
        names.rotate_left(1);
        if nfa.starts.contains(&dead) {
            nfa.add_state();
        }
        names.truncate(nfa.states.len());
        Automaton { nfa, names, legend: legend.clone() }
    }

    /// The name of a state of [`to_dfa`](Automaton::to_dfa).
    pub(crate) fn name_in_dfa(&self, state: StateId) -> &str {
        state.index().checked_sub(1).map_or(DEAD, |index| &self.names[index])
    }

    /// The table of a deterministic automaton. The dead state comes first, so ids grow by one.
    pub(crate) fn to_dfa(&self) -> Dfa {
        let alphabet = Alphabet::of(&self.nfa);
        let mut dfa = Dfa::new(alphabet.clone());
        dfa.starts = self.nfa.starts.iter().map(|&start| in_dfa(start)).collect();
        for state in &self.nfa.states {
            let id = dfa.add_state(state.accept.into_iter().collect());
            for step in &state.moves {
                let (first, last) = (alphabet.column(step.first), alphabet.column(step.last));
                dfa.row_mut(id)[first.index()..=last.index()].fill(in_dfa(step.target));
            }
        }
        dfa
    }
}

/// The id that a state has in [`Automaton::to_dfa`].
pub fn in_dfa(state: StateId) -> StateId {
    StateId::new(state.index() + 1)
}
