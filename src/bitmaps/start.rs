//! What the first bytes of a token lead to in the initial condition.

use std::collections::BTreeSet;

use super::bytes::{ascii, Bytes};
use crate::automata::When;
use crate::branches::edges::{Edge, Edges};
use crate::branches::runs;
use crate::branches::words::{self, WordTables};
use crate::engine::machine::{State, DEAD};
use crate::engine::outcome::Outcome;
use crate::tables::outcomes::Verdict;
use crate::tables::RunSet;

/// The most states that a stretch of skipped blanks may pass through.
const MAX_BLANK_STATES: usize = 16;

/// This byte, any number of the run's, and this byte again lead to the state `closed`.
pub struct Quotes {
    pub byte: u8,
    pub run: RunSet,
    pub closed: State,
}

/// The initial condition, as far as it does not depend on the byte before a token.
pub struct Start<'t> {
    edges: &'t Edges<'t>,
    states: Vec<State>,
    words: Option<WordTables>,
}

impl<'t> Start<'t> {
    pub fn new(edges: &'t Edges<'t>) -> Self {
        let states = edges.starts(0);
        Start { edges, words: words::find(edges, states[0]), states }
    }

    pub fn step(&self, state: State, byte: u8) -> State {
        self.edges.step(state, byte)
    }

    /// The state after a token's first byte, if that is the same whatever stands before it.
    pub fn first(&self, byte: u8) -> Option<State> {
        let state = self.step(self.states[0], byte);
        self.states.iter().all(|&start| self.step(start, byte) == state).then_some(state)
    }

    /// The table of the names and keywords that start with this byte.
    pub fn words(&self, byte: u8) -> Option<&WordTables> {
        self.first(byte).and(self.words.as_ref()).filter(|words| words.first_bytes.contains(&byte))
    }

    fn verdict(&self, state: State) -> Option<Verdict> {
        self.edges.verdict(state, When::Now, None).filter(|verdict| verdict.overshoot == 0)
    }

    fn is_skipped(&self, state: State) -> bool {
        self.verdict(state).is_some_and(|verdict| verdict.outcome == Outcome::SKIP)
    }

    /// The match that is reported for a token that gets no further than this state.
    pub fn outcome(&self, state: State) -> Option<Outcome> {
        let outcome = self.verdict(state)?.outcome;
        self.edges.tables.numbering().number(outcome).map(|_| outcome)
    }

    /// Whether that is the token if this byte follows.
    pub fn ends_before(&self, state: State, byte: u8) -> bool {
        self.edges.edge(state, byte) == Edge { verdict: self.verdict(state), target: DEAD }
    }

    /// The bytes on which the state after `first` loops, if `first` is among them.
    pub fn loop_after(&self, first: u8) -> Bytes {
        let state =
            self.first(first).filter(|&state| state != DEAD && self.step(state, first) == state);
        state.map_or(Bytes::new(), |state| ascii(|byte| self.step(state, byte) == state))
    }

    /// Whether the byte is a whole token, or opens a string.
    pub fn stands_alone(&self, byte: u8) -> bool {
        let is_whole = |state| state != DEAD && self.edges.is_closed(state);
        self.first(byte).is_some_and(is_whole) || self.opened_by(byte).is_some()
    }

    /// The first of the usual quotes that makes a token.
    pub fn quotes(&self) -> Option<Quotes> {
        b"\"'`".iter().find_map(|&byte| self.opened_by(byte))
    }

    /// The string that this byte opens and closes.
    fn opened_by(&self, byte: u8) -> Option<Quotes> {
        // The opening byte may be a token by itself. Then its state differs from the body's only in that.
        let (opened, columns) = (self.first(byte)?, &self.edges.tables.dfa.columns);
        let (body, closed) = (self.step(opened, b'q'), self.step(opened, byte));
        let is_string = columns.iter().all(|targets| targets[body] == targets[opened])
            && closed != DEAD
            && self.edges.is_closed(closed);
        let run = is_string.then(|| runs::find(self.edges, body))??;
        Some(Quotes { byte, run, closed })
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
        let mut blanks = ascii(|byte| self.first(byte).is_some_and(|state| self.is_skipped(state)));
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
                    || !self.is_skipped(next)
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
