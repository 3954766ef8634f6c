//! The path for the usual token: one that ends in an accepting state, with nothing to back up over.

use super::cold;
use super::machine::{Point, DEAD};
#[cfg(not(without = "words"))]
use super::run::two_chunks;
use super::tables::{Outcome, Shortcut, Tables};
#[cfg(not(without = "words"))]
use super::words::{Words, KEY_LENGTH};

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
    let last = tables.shortcuts.len() - 1;
    if let Shortcut::Run { run, outcome: Outcome::SKIP } = tables.shortcuts[last] {
        if attempt.shortcut == last {
            let end = attempt.run(tables, run);
            if end >= input.len() {
                return Found { start: position, end, outcome: Outcome::SKIP };
            }
            attempt = Attempt::new(tables, condition, input, end);
        }
    }
    match attempt.dispatch(tables) {
        Ok(found) => found,
        Err(point) => attempt.walk(tables, point, None),
    }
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

/// A match, or the point from which the one copy of the plain walk is to go on.
type Progress = Result<Found, Point>;

impl<'i> Attempt<'i> {
    #[inline(always)]
    fn new(tables: &Tables<'_>, condition: usize, input: &'i [u8], position: usize) -> Self {
        let start = tables.machine.start_index(condition, tables.before(input, position));
        let row = match tables.shortcut_rows.count() {
            0 => (start * 256) & (tables.shortcut_of.len() - 1),
            _ => tables.shortcut_rows.get(start),
        };
        let entry = row + input[position] as usize;
        Attempt { input, position, entry, shortcut: tables.shortcut_of[entry] as usize }
    }

    /// The shortcut's number is taken apart bit by bit, which gives each a copy of the code with its
    /// constants folded in. A `match` would do that too, but its indirect jump is slower.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn dispatch(self, tables: &Tables<'_>) -> Progress {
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
        if cfg!(debug_assertions) {
            return self.take(tables, self.shortcut);
        }
        // The first is always `Byte`, and the second is `Word` if there are keywords.
        if self.shortcut == 0 {
            return self.take(tables, 0);
        }
        #[cfg(not(without = "words"))]
        if self.shortcut == 1 {
            return self.take(tables, 1);
        }
        by_bits!(0; 8 4 2 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(self, tables: &Tables<'_>, shortcut: usize) -> Progress {
        let second = self.position + 1;
        match tables.shortcuts[shortcut] {
            Shortcut::Byte => Ok(self.found(second, Outcome(tables.first_steps.get(self.entry)))),
            Shortcut::Run { run, outcome } => Ok(self.found(self.run(tables, run), outcome)),
            Shortcut::Enclosed { run, body, closer, outcome } => {
                let end = tables.runs[run].skip(self.input, second);
                if end < self.input.len() && self.input[end] == closer {
                    return Ok(self.found(end + 1, outcome));
                }
                cold();
                Err(if end > second {
                    Point { state: body, position: end }
                } else {
                    self.first_step(tables)
                })
            }
            #[cfg(not(without = "words"))]
            Shortcut::Word { words } => self.word(tables, &tables.words[words]),
            Shortcut::WalkWith { run } => Ok(self.walk(tables, self.first_step(tables), Some(run))),
            Shortcut::Walk => Err(self.first_step(tables)),
        }
    }

    /// Many runs, such as the blank between two words, end at once. A branch finds that sooner.
    #[inline(always)]
    fn run(self, tables: &Tables<'_>, run: usize) -> usize {
        let (run, second) = (&tables.runs[run], self.position + 1);
        if second < self.input.len() && run.contains(self.input[second]) {
            return run.skip(self.input, second + 1);
        }
        second
    }

    #[cfg(not(without = "words"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn word(self, tables: &Tables<'_>, words: &Words<'_>) -> Progress {
        let Some((word, rest)) = two_chunks(self.input, self.position) else {
            return Err(self.first_step(tables));
        };
        let Some(length @ ..KEY_LENGTH) =
            tables.runs[words.run].length_in(rest).map(|rest| 1 + rest)
        else {
            cold();
            let state = words.states.get(words.find(word, KEY_LENGTH));
            return Err(Point { state, position: self.position + KEY_LENGTH });
        };
        let (slot, end, next) = (words.find(word, length), self.position + length, word[length]);
        if !words.exits.is_empty() && words.exits[next as usize] != 0 {
            // The keys tell states apart only by what they do with ASCII.
            let after = Point { state: words.states.get(slot), position: end };
            return Err(if next.is_ascii() { after } else { self.first_step(tables) });
        }
        Ok(self.found(end, Outcome(words.outcomes.get(slot))))
    }

    /// Follows the table to the dead end. The last accepting state is not tracked: in the rare case
    /// that it is neither of the last two, the careful path does the token again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn walk(self, tables: &Tables<'_>, from: Point, only_run: Option<usize>) -> Found {
        let (Point { mut state, mut position }, mut previous) = (from, DEAD);
        loop {
            if state < tables.first_plain {
                if state >= tables.first_sole_run {
                    position = match only_run {
                        Some(run) => tables.runs[run].skip(self.input, position),
                        None => {
                            tables.runs[tables.run_of.get(state)].skip_unknown(self.input, position)
                        }
                    };
                }
                if state < tables.first_open_run {
                    break;
                }
            }
            if position >= self.input.len() {
                break;
            }
            let next = tables.machine.step(state, self.input[position]);
            if next == DEAD {
                break;
            }
            (previous, state, position) = (state, next, position + 1);
        }
        let outcome = tables.outcomes.get(state);
        if outcome == Outcome::BACK_UP.0 && position < self.input.len() {
            cold();
            return self.found(position - 1, Outcome(tables.outcomes.get(previous)));
        }
        self.found(position, Outcome(outcome))
    }

    #[inline(always)]
    fn first_step(self, tables: &Tables<'_>) -> Point {
        Point { state: tables.first_steps.get(self.entry), position: self.position + 1 }
    }

    #[inline(always)]
    fn found(self, end: usize, outcome: Outcome) -> Found {
        Found { start: self.position, end, outcome }
    }
}
