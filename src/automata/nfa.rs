//! Nondeterministic automata with λ moves.

use std::ops::{Index, IndexMut, Range};

use super::{Accept, StateId};
use crate::regex::{Look, Lookahead};
use crate::rules::{Choice, RuleId};

/// An NFA over bytes or code points.
#[derive(Clone, Debug, Default)]
pub struct Nfa {
    /// The states, indexed by [`StateId`].
    pub states: Vec<NfaState>,
    /// The start states, indexed by [`StartId`](super::StartId).
    pub starts: Vec<StateId>,
    /// In a lexer, the run of states that each rule owns, in order.
    pub parts: Vec<RulePart>,
    /// In a lexer, which of its matches wins.
    pub choice: Choice,
    /// The states whose λ moves a look-ahead guards, in order. None is left once rules are joined.
    pub lookaheads: Vec<(StateId, Lookahead)>,
}

/// A state and the moves that leave it.
#[derive(Clone, Debug, Default)]
pub struct NfaState {
    /// Moves that read a symbol.
    pub moves: Vec<Move>,
    /// Targets of λ moves, the preferred one first.
    pub lambdas: Vec<StateId>,
    /// An assertion that guards the λ moves. None is left once rules are joined.
    pub guard: Option<Look>,
    /// What the state accepts.
    pub accept: Option<Accept>,
    /// In an automaton for captures: `2n` where group `n` opens, and `2n + 1` where it closes.
    pub mark: Option<u32>,
}

/// The two ends of the automaton for an expression. No move enters `start` or leaves `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fragment {
    /// Where it is entered.
    pub start: StateId,
    /// Where it accepts.
    pub end: StateId,
}

/// A move on any symbol from `first` to `last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Move {
    /// The lowest byte or code point.
    pub first: u32,
    /// The highest byte or code point.
    pub last: u32,
    /// The state that the move leads to.
    pub target: StateId,
}

/// The states that were built for one rule.
#[derive(Clone, Debug)]
pub struct RulePart {
    /// The rule.
    pub rule: RuleId,
    /// Its states.
    pub states: Range<StateId>,
    /// Whether the rule has a lazy repeat, so that it takes its preferred match, not its longest.
    pub lazy: bool,
    /// If it also has a guard: the state that is reached once that is known to hold. Less preferred
    /// paths are dropped there, and not where the rule accepts. Where the first match wins, it is the
    /// state in which the rule's match has turned out to be empty.
    pub settled: Option<StateId>,
}

impl Nfa {
    /// The id that the next new state will get.
    pub fn next_id(&self) -> StateId {
        StateId::new(self.states.len())
    }

    /// The place among [`Nfa::parts`] of the rule that a state was built for, if it was for one.
    pub fn part_of(&self, state: StateId) -> Option<usize> {
        let place = self.parts.partition_point(|part| part.states.end <= state);
        (place < self.parts.len()).then_some(place)
    }

    /// Adds a state with no moves.
    pub fn add_state(&mut self) -> StateId {
        let id = self.next_id();
        self.states.push(NfaState::default());
        id
    }

    /// Adds a λ move, which is less preferred than those that `from` already has.
    pub fn add_lambda(&mut self, from: StateId, to: StateId) {
        self[from].lambdas.push(to);
    }
}

impl Index<StateId> for Nfa {
    type Output = NfaState;

    #[inline(always)]
    fn index(&self, id: StateId) -> &NfaState {
        &self.states[id.index()]
    }
}

impl IndexMut<StateId> for Nfa {
    fn index_mut(&mut self, id: StateId) -> &mut NfaState {
        &mut self.states[id.index()]
    }
}
