//! What the first bytes of a token lead to in the initial condition.

use std::collections::BTreeSet;

use super::bytes::{ascii, Bytes};
use crate::engine::machine::{State, DEAD};
use crate::engine::tables::{Outcome, Shortcut, Tables};
use crate::engine::words::Words;

/// The most states that a stretch of skipped blanks may pass through.
const MAX_BLANK_STATES: usize = 16;

/// This byte, any number of the run's, and this byte again lead to the state `closed`.
#[derive(Clone, Copy)]
pub struct Quotes {
    pub byte: u8,
    pub run: usize,
    pub closed: State,
}

/// The initial condition, as far as it does not depend on the byte before a token.
pub struct Start<'t> {
    tables: &'t Tables<'t>,
    states: Vec<State>,
}

impl<'t> Start<'t> {
    pub fn new(tables: &'t Tables<'t>) -> Self {
        let befores = [None, Some(b'\n'), Some(b'\r'), Some(b'a'), Some(b' ')];
        Start { tables, states: befores.map(|before| tables.machine.start(0, before)).to_vec() }
    }

    pub fn step(&self, state: State, byte: u8) -> State {
        self.tables.machine.step(state, byte)
    }

    /// The state after a token's first byte, if that is the same whatever stands before it.
    pub fn first(&self, byte: u8) -> Option<State> {
        let state = self.step(self.states[0], byte);
        self.states.iter().all(|&start| self.step(start, byte) == state).then_some(state)
    }

    /// The first row of shortcuts is that of the first start.
    fn shortcut(&self, byte: u8) -> Option<Shortcut> {
        self.first(byte)
            .map(|_| self.tables.shortcuts[usize::from(self.tables.shortcut_of[usize::from(byte)])])
    }

    /// The table of the names and keywords that start with this byte.
    pub fn words(&self, byte: u8) -> Option<&'t Words<'t>> {
        let Shortcut::Word { words } = self.shortcut(byte)? else { return None };
        Some(&self.tables.words[words])
    }

    fn outcome(&self, state: State) -> Outcome {
        Outcome(self.tables.outcomes.get(state))
    }

    /// The rule that is reported for a token that gets no further than this state.
    pub fn rule(&self, state: State) -> Option<usize> {
        self.outcome(state).rule(self.tables.rule_outcomes.count())
    }

    /// The ASCII bytes of the run at this place in the tables.
    pub fn members(&self, run: usize) -> Bytes {
        ascii(|byte| self.tables.runs[run].contains(byte))
    }

    /// The bytes on which the state after `first` loops, if `first` is among them.
    pub fn loop_after(&self, first: u8) -> Bytes {
        let state =
            self.first(first).filter(|&state| state != DEAD && self.step(state, first) == state);
        state.map_or(Bytes::new(), |state| ascii(|byte| self.step(state, byte) == state))
    }

    /// Whether the byte is a whole token, or opens a string.
    pub fn stands_alone(&self, byte: u8) -> bool {
        match self.shortcut(byte) {
            Some(Shortcut::Byte) => self.first(byte) != Some(DEAD),
            Some(Shortcut::Enclosed { .. }) => true,
            _ => false,
        }
    }

    /// The first of the usual quotes that makes a token.
    pub fn quotes(&self) -> Option<Quotes> {
        b"\"'`".iter().find_map(|&byte| match self.shortcut(byte)? {
            Shortcut::Enclosed { run, body, closer, .. } if closer == byte => {
                Some(Quotes { byte, run, closed: self.step(body, closer) })
            }
            _ => None,
        })
    }

    /// The bytes that can stand second, third or fourth in a token that starts with one of these.
    pub fn bytes_after(&self, firsts: &Bytes) -> Bytes {
        let mut states: BTreeSet<_> = firsts
            .iter()
            .flat_map(|&first| self.states.iter().map(move |&start| self.step(start, first)))
            .collect();
        for _ in 0..2 {
            let next = |&state: &State| (1..0x80).map(move |byte| self.step(state, byte));
            states.extend(states.iter().flat_map(next).collect::<Vec<_>>());
        }
        ascii(|byte| states.iter().any(|&state| self.step(state, byte) != DEAD))
    }

    /// The bytes of which any stretch is dropped, whatever ASCII byte follows it.
    pub fn skipped_blanks(&self) -> Bytes {
        let mut blanks = ascii(|byte| {
            self.first(byte).is_some_and(|state| self.outcome(state) == Outcome::SKIP)
        });
        while let Some(&byte) = blanks.iter().find(|&&byte| !self.only_skips(byte, &blanks)) {
            blanks.remove(&byte);
        }
        blanks
    }

    /// Whether every match that starts with `first` is skipped, and goes on only with these blanks.
    fn only_skips(&self, first: u8, blanks: &Bytes) -> bool {
        let mut states = Vec::from_iter(self.first(first));
        for index in 0.. {
            let Some(&state) = states.get(index) else { break };
            for (byte, next) in (0..0x80)
                .map(|byte| (byte, self.step(state, byte)))
                .filter(|&(_, next)| next != DEAD)
            {
                if !blanks.contains(&byte)
                    || self.outcome(next) != Outcome::SKIP
                    || states.len() > MAX_BLANK_STATES
                {
                    return false;
                }
                states.extend((!states.contains(&next)).then_some(next));
            }
        }
        true
    }
}
