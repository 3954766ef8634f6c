//! The automaton for a difference or an intersection within a pattern.

use super::dfa::Dfa;
use super::nfa::{Fragment, Nfa};
use super::product::{product, restrict};
use super::subset::{determinize, TooLarge};
use super::{hopcroft, Accept};
use crate::regex::Operation;

/// How many states all combinations of a lexer may make together, for each that one DFA may have.
const ROOM_PER_STATE: usize = 10;

/// The same under a low limit, which leaves room for the NFAs of Unicode classes.
const LEAST_ROOM: usize = 100_000;

/// How many more states the combinations and the look-aheads of one lexer may make.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    max_states: usize,
    room: usize,
}

impl Budget {
    /// No DFA may have more than `max_states` states.
    pub fn new(max_states: usize) -> Budget {
        Budget { max_states, room: max_states.saturating_mul(ROOM_PER_STATE).max(LEAST_ROOM) }
    }

    /// Adds to `nfa` the part of the first operand's automaton whose words are in the result.
    pub fn combine(
        &mut self,
        nfa: &mut Nfa,
        operation: Operation,
        mut operands: [(Nfa, Fragment); 2],
    ) -> Result<Fragment, TooLarge> {
        let [left, right] = &mut operands;
        let dfas = [&self.recognizer(left)?, &self.recognizer(right)?];
        let words = self.minimal(&product(operation, dfas, self.max_states)?.dfa)?;
        let before = nfa.states.len();
        let fragment = restrict(nfa, (&left.0, left.1), &words, self.room);
        self.spend(nfa.states.len() - before)?;
        fragment.ok_or(self.too_large())
    }

    /// The minimal DFA for the words of a fragment, as if all its assertions held.
    fn recognizer(&mut self, (nfa, fragment): &mut (Nfa, Fragment)) -> Result<Dfa, TooLarge> {
        nfa.starts = vec![fragment.start];
        nfa[fragment.end].accept = Some(Accept::PLAIN);
        let subsets = determinize(nfa, self.max_states)?;
        nfa[fragment.end].accept = None;
        self.minimal(&subsets.dfa)
    }

    fn minimal(&mut self, dfa: &Dfa) -> Result<Dfa, TooLarge> {
        self.spend(dfa.state_count())?;
        Ok(hopcroft::minimize(dfa).dfa)
    }

    /// Takes the room for some states, or fails if there is none.
    pub(super) fn spend(&mut self, states: usize) -> Result<(), TooLarge> {
        self.room = self.room.checked_sub(states).ok_or(self.too_large())?;
        Ok(())
    }

    fn too_large(&self) -> TooLarge {
        TooLarge { max_states: self.max_states, culprit: None }
    }
}
