//! A cursor as plain numbers, which the copy of this run time in another enum's lexer can read.
//!
//! Rare things go in a list of notes. Each is a key, a count, and that many numbers.

#[cfg(not(without = "dead-ends"))]
use super::super::engine::dead_ends::DeadEnds;
use super::super::engine::list::List;
use super::cursor::{Cursor, Rare};
use super::lines::{Anchors, Memo};
#[cfg(not(without = "dead-ends"))]
use super::place::Hindrance;
use super::ruler::{Mark, Ruler};

pub type Notes = List<usize, 32>;

/// The ruler, the shift of lines, and the memo if there is one.
pub type SavedLines = ([usize; 3], isize, Option<[isize; 3]>);

/// The key of the note with the mark from which lines are counted.
const ANCHOR: usize = 0;

/// The key of the note that tells how many callbacks are running.
const NESTING: usize = 1;

/// The key of a note with a ruler and its memo, which waits for a lexer that counts in that way.
const MEMO: usize = 2;

/// Its address is the key of the note with this automaton's dead ends. A linker may merge constants,
/// but not what can be written to.
#[cfg(not(without = "dead-ends"))]
static IDENTITY: core::sync::atomic::AtomicBool = core::sync::atomic::AtomicBool::new(false);

impl<I, F: Default> Cursor<I, F> {
    #[inline(always)]
    pub fn save_lines(&self, ruler: Ruler) -> SavedLines {
        (ruler.numbers(), self.place.line_shift, self.memo.get().map(Memo::numbers))
    }

    #[inline(always)]
    pub fn load_lines(&mut self, ruler: Ruler, (counted_by, line_shift, memo): SavedLines) {
        self.place.line_shift = line_shift;
        if counted_by == ruler.numbers() {
            self.memo = Memo::new(memo.and_then(Memo::known));
        } else if let Some(memo) = memo {
            for numbers in [&[MEMO, 6][..], &counted_by, &memo.map(|number| number as usize)] {
                self.rare().notes.extend(numbers);
            }
        }
    }

    #[inline(always)]
    pub fn take_notes(&mut self) -> Notes {
        self.rare.take().map_or(List::new(), |mut rare| rare.take_notes())
    }

    /// Takes what is meant for it, and keeps the rest for the next lexer.
    #[cold]
    pub fn load_notes(&mut self, ruler: Ruler, mut notes: &[usize]) {
        while let [key, count, rest @ ..] = notes {
            let Some((note, rest)) = rest.split_at_checked(*count) else { return };
            match (*key, note) {
                (ANCHOR, &[position, line, column]) => {
                    let first = Mark::of([position, line, column]);
                    self.rare().anchors = Some(Anchors { first, pin: first });
                }
                (MEMO, &[ref by @ .., key, line, origin]) if by == ruler.numbers() => {
                    self.memo = Memo::new(Memo::known([key, line, origin].map(|it| it as isize)));
                }
                (NESTING, &[nesting]) => self.rare().nesting = nesting,
                #[cfg(not(without = "dead-ends"))]
                (key, [position, states @ ..]) if key == identity() => {
                    self.rare().careful.dead_ends = DeadEnds::load(*position, states);
                    self.place.set(Hindrance::Careful, true);
                }
                _ => self.rare().notes.extend(&notes[..2 + count]),
            }
            notes = rest;
        }
    }
}

impl<I, F> Rare<I, F> {
    #[cold]
    fn take_notes(&mut self) -> Notes {
        let mut notes = List::new();
        if self.nesting > 0 {
            notes.extend(&[NESTING, 1, self.nesting]);
        }
        if let Some(anchors) = self.anchors {
            notes.extend(&[ANCHOR, 3]);
            notes.extend(&anchors.first.numbers());
        }
        #[cfg(not(without = "dead-ends"))]
        if let (position, states @ [_, ..]) = self.careful.dead_ends.save() {
            notes.extend(&[identity(), 1 + states.len(), position]);
            notes.extend(states);
        }
        notes.extend(&self.notes);
        notes
    }
}

#[cfg(not(without = "dead-ends"))]
fn identity() -> usize {
    core::ptr::from_ref(&IDENTITY) as usize
}

impl Ruler {
    #[inline(always)]
    fn numbers(self) -> [usize; 3] {
        [self.columns as usize, self.tab, self.any_newline as usize]
    }
}

impl Mark {
    #[inline(always)]
    fn numbers(self) -> [usize; 3] {
        [self.position, self.line as usize, self.column as usize]
    }

    #[inline(always)]
    fn of([position, line, column]: [usize; 3]) -> Mark {
        Mark { position, line: line as isize, column: column as isize }
    }
}
