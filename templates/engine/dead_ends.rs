//! What keeps lexing linear: a memory of the walks that led nowhere.
//!
//! With the rules `m+n` and `m`, each token in a run of `m` reads the rest of the run before it
//! backs up. Reps (1998) stops a walk at any state and position from which an earlier one failed.
//! Those pairs are not stored here. The failed walks are replayed beside the new one instead, which
//! takes a slot for each state however long the input is.

use super::list::{List, STATE_SLOTS};
use super::machine::{Point, State};
use super::tables::{Tables, SHORT_BACKUP};

/// So near the end of the input, scanning again costs a bounded amount, once. A lexer for one line is
/// then spared an allocation and the careful path.
pub const SHORT_REST: usize = 128;

/// The states at one position from which no match lies ahead.
#[derive(Clone)]
pub struct DeadEnds {
    position: usize,
    states: List<State, STATE_SLOTS>,
}

impl DeadEnds {
    #[inline(always)]
    pub const fn new() -> Self {
        DeadEnds { position: 0, states: List::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.states.is_empty()
    }

    /// Replays the failed walks up to `position`, and forgets those whose end is in sight.
    #[inline(always)]
    pub fn advance(&mut self, tables: &Tables<'_>, input: &[u8], position: usize) {
        while self.position < position && !self.is_empty() {
            let byte = input[self.position];
            for index in (0..self.states.len()).rev() {
                let state = tables.machine.step(self.states[index], byte);
                self.states[index] = state;
                if tables.endless.get(state) == 0 {
                    self.states.swap_remove(index);
                }
            }
            self.position += 1;
        }
    }

    /// Whether a walk that is at `point` has joined a failed one. Points must come in order.
    #[inline(always)]
    pub fn meets(&mut self, tables: &Tables<'_>, input: &[u8], point: Point) -> bool {
        self.advance(tables, input, point.position);
        self.position == point.position && self.holds(self.states.len(), point.state)
    }

    /// Whether `state` is among the first `count`. There are seldom more than two.
    #[allow(clippy::manual_contains, reason = "that is unrolled for long lists")]
    #[inline(always)]
    fn holds(&self, count: usize, state: State) -> bool {
        self.states[..count].iter().any(|&other| other == state)
    }

    /// Goes back to where `other` is, with no allocation once there is room.
    pub fn restore(&mut self, other: &Self) {
        self.position = other.position;
        self.states.clone_from(&other.states);
    }

    /// Remembers a walk that found no match from `from` on and ended at `end`, if that was long.
    #[inline(always)]
    pub fn remember(&mut self, tables: &Tables<'_>, input: &[u8], from: Point, end: usize) {
        let Point { mut state, position } = from;
        if end - position <= SHORT_BACKUP {
            return;
        }
        if self.position > position + SHORT_REST {
            // The lexer went back. Every walk from here would have to go that far to meet these.
            self.states.truncate(0);
        }
        let common = if self.is_empty() { position + 1 } else { self.position.max(position + 1) };
        if common > end {
            return;
        }
        self.advance(tables, input, common);
        self.position = common;
        for &byte in &input[position..common] {
            state = tables.machine.step(state, byte);
        }
        if tables.endless.get(state) == 1 {
            // Walks that have met are one from there on. Sorting would add 4 KB to each program.
            for index in (0..self.states.len()).rev() {
                let old = self.states[index];
                if old == state || self.holds(index, old) {
                    self.states.swap_remove(index);
                }
            }
            self.states.try_push(state);
        }
    }

    /// Follows the input when what lay at `from` and beyond has moved to `to`, and the rest is gone.
    #[cfg(not(without = "streams"))]
    pub fn shift(&mut self, from: usize, to: usize) {
        match self.position.checked_sub(from) {
            Some(distance) => self.position = to + distance,
            None => *self = DeadEnds::new(),
        }
    }

    /// The position and the states, from which `load` makes these again.
    #[cfg(not(without = "derive"))]
    pub fn save(&self) -> (usize, &[State]) {
        (self.position, &self.states)
    }

    #[cfg(not(without = "derive"))]
    pub fn load(position: usize, states: &[State]) -> DeadEnds {
        let mut loaded = DeadEnds { position, states: List::new() };
        loaded.states.extend(states);
        loaded
    }
}
