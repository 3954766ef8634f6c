//! The path for the usual token: one that ends in an accepting state, with nothing to back up over.

use super::access::item;
use super::machine::{State, DEAD};
use super::tables::{Outcome, Tables};

/// What the generator knows about all tokens that start with a certain byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shortcut {
    /// They are that byte alone.
    Byte,
    /// They are that byte and a run.
    Run { run: usize, outcome: Outcome },
    /// They need the table, but any run in them is this one.
    WalkWith { run: usize },
    /// Nothing.
    Walk,
}

/// A token to be matched. Its first byte is within the input.
#[derive(Clone, Copy)]
pub struct Attempt<'i> {
    pub input: &'i [u8],
    pub position: usize,
    pub start: State,
}

impl Attempt<'_> {
    /// How far the automaton gets by `shortcuts[index]`, and what to do with that text.
    ///
    /// The index is taken apart bit by bit, which gives each shortcut a copy of the code with its
    /// constants folded in. A `match` would do that too, but its indirect jump made JSON a third
    /// slower.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn dispatch(self, tables: &Tables<'_>, index: usize) -> (usize, Outcome) {
        macro_rules! by_bits {
            ($known:expr;) => { self.take(tables, $known) };
            ($known:expr; $bit:literal $($lower:literal)*) => {
                if $known + $bit < tables.shortcuts.len() && index & $bit != 0 {
                    by_bits!($known + $bit; $($lower)*)
                } else {
                    by_bits!($known; $($lower)*)
                }
            };
        }
        by_bits!(0; 8 4 2 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(self, tables: &Tables<'_>, index: usize) -> (usize, Outcome) {
        let second = self.position + 1;
        match item(tables.shortcuts, index) {
            Shortcut::Byte => {
                let state = tables.machine.step(self.start, item(self.input, self.position));
                (second, Outcome(tables.outcomes.get(state)))
            }
            Shortcut::Run { run, outcome } => {
                let run = &tables.runs[run];
                match self.input.get(second) {
                    Some(&byte) if run.contains(byte) => {
                        (run.skip(self.input, second + 1), outcome)
                    }
                    _ => (second, outcome),
                }
            }
            Shortcut::WalkWith { run } => self.walk(tables, Some(run)),
            Shortcut::Walk => self.walk(tables, None),
        }
    }

    /// Follows the table to the dead end. The last accepting state is not tracked: in the rare
    /// case that it is not the last state, the careful path does the token again.
    #[inline(always)]
    fn walk(self, tables: &Tables<'_>, only_run: Option<usize>) -> (usize, Outcome) {
        let Attempt { input, mut position, start: mut state } = self;
        while let Some(&byte) = input.get(position) {
            let next = tables.machine.step(state, byte);
            if next == DEAD {
                break;
            }
            state = next;
            position += 1;
            if state < tables.first_plain {
                if state >= tables.first_sole_run {
                    let run = only_run.unwrap_or_else(|| tables.run_of.get(state));
                    position = tables.runs[run].skip(input, position);
                }
                if state < tables.first_open_run {
                    break;
                }
            }
        }
        // A start state accepts if a rule matches the empty word, but no rule fires on it.
        let outcome = Outcome(tables.outcomes.get(state));
        (position, if position > self.position { outcome } else { Outcome::UNSURE })
    }
}
