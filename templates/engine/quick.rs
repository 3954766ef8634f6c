//! The path for the usual token: one that ends in an accepting state, with nothing to back up over.

use super::access::{cold, item};
use super::machine::{State, DEAD};
use super::tables::{Outcome, Tables};

/// What the generator knows about all tokens that start with a certain byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shortcut {
    /// They are that byte alone.
    Byte,
    /// They are that byte and a run.
    Run { run: usize, outcome: Outcome },
    /// They are that byte, the run of the state `body`, and mostly `closer`, as strings are.
    /// Sparing their two table steps made JSON a tenth faster.
    Enclosed { run: usize, body: State, closer: u8, outcome: Outcome },
    /// They need the table, but any run in them is this one.
    WalkWith { run: usize },
    /// Nothing.
    Walk,
}

/// Text that the automaton has walked over, and what to do with it unless more input follows.
#[derive(Clone, Copy)]
pub struct Found {
    pub start: usize,
    pub end: usize,
    pub outcome: Outcome,
}

/// The match at `position`, which is within the input, or the one after it if that is a blank.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn find(tables: &Tables<'_>, condition: usize, input: &[u8], position: usize) -> Found {
    let mut attempt = Attempt::new(tables, condition, input, position);
    // If there is a run to skip, such as blanks, the generator puts it last.
    if let Some(&Shortcut::Run { run, outcome: Outcome::SKIP }) = tables.shortcuts.last() {
        if attempt.shortcut == tables.shortcuts.len() - 1 {
            let end = attempt.run(tables, run);
            if end >= input.len() {
                return Found { start: position, end, outcome: Outcome::SKIP };
            }
            attempt = Attempt::new(tables, condition, input, end);
        }
    }
    let (end, outcome) = attempt.dispatch(tables);
    Found { start: attempt.position, end, outcome }
}

/// A token to be matched.
#[derive(Clone, Copy)]
struct Attempt<'i> {
    input: &'i [u8],
    position: usize,
    /// The place of its start and first byte in the tables.
    entry: usize,
    shortcut: usize,
}

impl<'i> Attempt<'i> {
    #[inline(always)]
    fn new(tables: &Tables<'_>, condition: usize, input: &'i [u8], position: usize) -> Self {
        let row = tables.shortcut_rows.get(tables.machine.start_index(condition, input, position));
        let entry = row + usize::from(item(input, position));
        Attempt { input, position, entry, shortcut: item(tables.shortcut_of, entry).into() }
    }

    /// How far the automaton gets, and what to do with that text.
    ///
    /// The shortcut's number is taken apart bit by bit, which gives each a copy of the code with its
    /// constants folded in. A `match` would do that too, but its indirect jump made JSON a third
    /// slower.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn dispatch(self, tables: &Tables<'_>) -> (usize, Outcome) {
        macro_rules! by_bits {
            ($known:expr;) => { self.take(tables, $known) };
            ($known:expr; $bit:literal $($lower:literal)*) => {
                if $known + $bit < tables.shortcuts.len() && self.shortcut & $bit != 0 {
                    by_bits!($known + $bit; $($lower)*)
                } else {
                    by_bits!($known; $($lower)*)
                }
            };
        }
        // The first is always `Byte`, and most tokens of most languages are that.
        if self.shortcut == 0 {
            return (self.position + 1, Outcome(self.first_step(tables)));
        }
        by_bits!(0; 8 4 2 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(self, tables: &Tables<'_>, shortcut: usize) -> (usize, Outcome) {
        match item(tables.shortcuts, shortcut) {
            Shortcut::Byte => (self.position + 1, Outcome(self.first_step(tables))),
            Shortcut::Run { run, outcome } => (self.run(tables, run), outcome),
            Shortcut::Enclosed { run, body, closer, outcome } => {
                let end = tables.runs[run].skip(self.input, self.position + 1);
                if self.input.get(end) == Some(&closer) {
                    return (end + 1, outcome);
                }
                cold();
                let state = if end > self.position + 1 { body } else { self.first_step(tables) };
                walk(tables, self.input, state, end, None)
            }
            Shortcut::WalkWith { run } => {
                walk(tables, self.input, self.first_step(tables), self.position + 1, Some(run))
            }
            Shortcut::Walk => {
                walk(tables, self.input, self.first_step(tables), self.position + 1, None)
            }
        }
    }

    /// Many runs, such as the blank between two words, end at once. A branch finds that sooner.
    #[inline(always)]
    fn run(self, tables: &Tables<'_>, run: usize) -> usize {
        let (run, second) = (&tables.runs[run], self.position + 1);
        match self.input.get(second) {
            Some(&byte) if run.contains(byte) => run.skip(self.input, second + 1),
            _ => second,
        }
    }

    #[inline(always)]
    fn first_step(self, tables: &Tables<'_>) -> usize {
        tables.first_steps.get(self.entry)
    }
}

/// Follows the table to the dead end. The last accepting state is not tracked: in the rare case that
/// it is not the last state, the careful path does the token again.
#[inline(always)]
fn walk(
    tables: &Tables<'_>,
    input: &[u8],
    mut state: State,
    mut position: usize,
    only_run: Option<usize>,
) -> (usize, Outcome) {
    loop {
        if state < tables.first_plain {
            if state >= tables.first_sole_run {
                let run = only_run.unwrap_or_else(|| tables.run_of.get(state));
                position = tables.runs[run].skip(input, position);
            }
            if state < tables.first_open_run {
                break;
            }
        }
        let Some(&byte) = input.get(position) else { break };
        let next = tables.machine.step(state, byte);
        if next == DEAD {
            break;
        }
        (state, position) = (next, position + 1);
    }
    (position, Outcome(tables.outcomes.get(state)))
}
