//! Deterministic automata.

use super::alphabet::{Alphabet, ColumnId};
use super::{Accept, StartId, StateId};

/// A complete DFA. State 0 is always [`Dfa::DEAD`], whether or not it can be reached.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    /// The columns of the transition table.
    pub alphabet: Alphabet,
    /// The start states, indexed by [`StartId`].
    pub starts: Vec<StateId>,
    /// For each state, all that it accepts, the winner first.
    pub accepts: Vec<Vec<Accept>>,
    /// The transition table, row after row.
    next: Vec<StateId>,
}

impl Dfa {
    /// The state that accepts nothing and is never left.
    pub const DEAD: StateId = StateId::new(0);

    /// An automaton that has only the dead state.
    pub fn new(alphabet: Alphabet) -> Dfa {
        let mut dfa = Dfa { alphabet, starts: Vec::new(), accepts: Vec::new(), next: Vec::new() };
        dfa.add_state(Vec::new());
        dfa
    }

    /// Adds a state whose transitions all lead to the dead state.
    pub fn add_state(&mut self, accepts: Vec<Accept>) -> StateId {
        self.accepts.push(accepts);
        self.next.extend_from_slice(&vec![Dfa::DEAD; self.alphabet.width()]);
        StateId::new(self.accepts.len() - 1)
    }

    /// The number of states, the dead one included.
    pub fn state_count(&self) -> usize {
        self.accepts.len()
    }

    /// Every state, the dead one first.
    pub fn states(&self) -> impl Iterator<Item = StateId> {
        (0..self.state_count()).map(StateId::new)
    }

    /// The state that a start stands for.
    pub fn start(&self, start: StartId) -> StateId {
        self.starts[start.index()]
    }

    /// The transitions of a state, indexed by [`ColumnId`].
    pub fn row(&self, state: StateId) -> &[StateId] {
        let width = self.alphabet.width();
        &self.next[state.index() * width..][..width]
    }

    /// The transitions of a state, for filling them in.
    pub fn row_mut(&mut self, state: StateId) -> &mut [StateId] {
        let width = self.alphabet.width();
        &mut self.next[state.index() * width..][..width]
    }

    /// Where a state goes on a column.
    pub fn next(&self, state: StateId, column: ColumnId) -> StateId {
        self.row(state)[column.index()]
    }

    /// Where a state goes on a byte or code point.
    pub fn step(&self, state: StateId, symbol: u32) -> StateId {
        self.next(state, self.alphabet.column(symbol))
    }

    /// The strongest match that a state reports.
    pub fn winner(&self, state: StateId) -> Option<Accept> {
        self.accepts[state.index()].first().copied()
    }

    /// The automaton with one state for each block of equivalent states.
    ///
    /// Its states are numbered breadth first from the starts, and those that cannot be reached are
    /// left out. Equal languages thus give equal tables, however the blocks were numbered.
    pub fn quotient(&self, block_of: &[usize]) -> Quotient {
        let mut dfa = Dfa::new(self.alphabet.clone());
        let mut new_ids = vec![None; self.state_count()];
        new_ids[block_of[Dfa::DEAD.index()]] = Some(Dfa::DEAD);
        let mut members = vec![Dfa::DEAD];
        let mut rename = |state: StateId, members: &mut Vec<StateId>| {
            *new_ids[block_of[state.index()]].get_or_insert_with(|| {
                members.push(state);
                StateId::new(members.len() - 1)
            })
        };

        dfa.starts = self.starts.iter().map(|&start| rename(start, &mut members)).collect();
        while let Some(&member) = members.get(dfa.state_count()) {
            let state = dfa.add_state(self.accepts[member.index()].clone());
            for (cell, &target) in dfa.row_mut(state).iter_mut().zip(self.row(member)) {
                if target != Dfa::DEAD {
                    *cell = rename(target, &mut members);
                }
            }
        }
        Quotient { dfa, merged_into: block_of.iter().map(|&block| new_ids[block]).collect() }
    }
}

/// An automaton whose equivalent states were merged.
#[derive(Clone, Debug)]
pub struct Quotient {
    /// The smaller automaton.
    pub dfa: Dfa,
    /// For each old state, the state that it became, unless that cannot be reached.
    pub merged_into: Vec<Option<StateId>>,
}
