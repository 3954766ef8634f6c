//! Lines and columns. They are counted only when asked for, from the last answer on.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicIsize};

use super::ruler::{Mark, Ruled};

/// Counting over more bytes than this at once shows that a memo has fallen behind.
const FAR: usize = 1024;

/// Whether that has happened to any lexer of this kind. From then on copying one updates its memo.
static IS_IN_DEMAND: AtomicBool = AtomicBool::new(false);

/// How far beyond a token the end of its line is looked for.
const LINE_REACH: usize = 256;

/// A mark, and whether each byte from the start of its line to there takes one column.
pub type Known = (Mark, bool);

/// The last answer. If it is *even*, with a byte for each column, it serves all of its line up to there.
///
/// It is written through `&self`, and a lexer is `Sync`. A lexer that is shared cannot move, so all
/// threads that write at once write the same line and origin. A reader only has to notice that one
/// has begun, and then does without.
pub struct Memo {
    /// One more than the position, which is negated unless the answer is even. It is 0 for none.
    key: AtomicIsize,
    line: AtomicIsize,
    /// The position less the column.
    origin: AtomicIsize,
}

impl Memo {
    #[inline(always)]
    pub fn new(known: Option<Known>) -> Memo {
        let [key, line, origin] = known.map_or([0; 3], Memo::numbers);
        Memo { key: key.into(), line: line.into(), origin: origin.into() }
    }

    #[inline(always)]
    pub fn numbers((mark, is_even): Known) -> [isize; 3] {
        let position = mark.position as isize;
        [if is_even { position + 1 } else { -1 - position }, mark.line, position - mark.column]
    }

    #[inline(always)]
    pub fn known([key, line, origin]: [isize; 3]) -> Option<Known> {
        let position = key.unsigned_abs().checked_sub(1)?;
        Some((Mark { position, line, column: position as isize - origin }, key > 0))
    }

    #[inline(always)]
    pub fn is_in_demand() -> bool {
        IS_IN_DEMAND.load(Relaxed)
    }

    /// The mark of a position that the answer serves.
    #[inline(always)]
    pub fn mark(&self, position: usize) -> Option<Mark> {
        // In this order, the line is never older than the numbers that have passed the test.
        let (key, origin) = (self.key.load(Acquire), self.origin.load(Acquire));
        let (line, column) = (self.line.load(Relaxed), position as isize - origin);
        (key > position as isize && column > 0).then_some(Mark { position, line, column })
    }

    #[inline(always)]
    pub fn get(&self) -> Option<Known> {
        let numbers = [self.key.load(Acquire), self.line.load(Acquire), self.origin.load(Acquire)];
        Memo::known(numbers).filter(|_| self.key.load(Relaxed) == numbers[0])
    }

    /// Takes the answer of `other` if its own has fallen behind, and that one is nearer to `position`.
    #[inline(always)]
    pub fn take_if_nearer(&self, other: &Memo, position: usize) {
        let distance = |memo: &Memo| memo.key.load(Relaxed).unsigned_abs().abs_diff(position);
        if let Some(known) = other.get().filter(|_| distance(self) > FAR + distance(other)) {
            self.set(known);
        }
    }

    #[inline(always)]
    pub fn set(&self, known: Known) {
        let [key, line, origin] = Memo::numbers(known);
        self.key.store(0, Relaxed);
        self.line.store(line, Release);
        self.origin.store(origin, Release);
        self.key.store(key, Release);
    }
}

/// The marks that counting starts from, once the text in view is not the start of the input.
#[derive(Clone, Copy)]
pub struct Anchors {
    pub first: Mark,
    /// Where the input goes on after text that was put back, which must not change its lines.
    pub pin: Mark,
}

/// Text in which lines can be counted.
pub struct View<'v, L> {
    pub lexer: L,
    pub input: &'v [u8],
    pub anchors: Option<&'v Anchors>,
}

impl<L: Ruled> View<'_, L> {
    /// The answer for `position`, which serves the rest of its line too if it can.
    #[cold]
    #[inline(never)]
    pub fn answer(self, known: Option<Known>, position: usize) -> Known {
        let is_near =
            |&(mark, is_even): &Known| is_even && position.wrapping_sub(mark.position) < FAR;
        match known.filter(is_near).and_then(|(mark, _)| self.even_mark(mark, position)) {
            Some(mark) => (mark, true),
            None => self.count(known, position),
        }
    }

    /// From an even mark, the last one in the line of `position`, if all is even up to there.
    #[inline(always)]
    fn even_mark(&self, from: Mark, position: usize) -> Option<Mark> {
        let input = &self.input[..self.input.len().min(position + LINE_REACH)];
        self.lexer.ruler().advance_evenly(input, from, position)
    }

    #[inline(never)]
    fn count(&self, known: Option<Known>, position: usize) -> Known {
        let mark = self.mark(known.map(|(mark, _)| mark), position);
        // Each line is examined from its start only once, which keeps a long one linear.
        let is_new = known.is_none_or(|(known, _)| known.line != mark.line);
        let pin = self.anchor(usize::MAX).position;
        let start = (position + 1).checked_sub(mark.column.max(1) as usize);
        let start = start.filter(|&start| is_new && start >= pin && mark.column > 0);
        let from = start.map(|position| Mark { position, column: 1, ..mark });
        let even = from.and_then(|from| self.even_mark(from, position));
        even.filter(|even| even.line == mark.line).map_or((mark, false), |even| (even, true))
    }

    /// The mark of `position`, counted from `known` if that helps.
    #[inline(never)]
    pub fn mark(&self, known: Option<Mark>, position: usize) -> Mark {
        let (input, ruler) = (self.input, self.lexer.ruler());
        let anchor = self.anchor(position);
        let position = position.max(anchor.position);
        let mut from = known
            .filter(|known| {
                known.position >= anchor.position && self.anchor(known.position) == anchor
            })
            .unwrap_or(anchor);
        if position.abs_diff(from.position) > FAR && !Memo::is_in_demand() {
            IS_IN_DEMAND.store(true, Relaxed);
        }
        if position < from.position {
            let between = position..from.position;
            if ruler.line_start(input, between.clone()).is_none() {
                if let Some(width) = ruler.width_back(&input[..from.position], anchor, position) {
                    return Mark { position, column: from.column - width, ..from };
                }
            }
            let line = from.line - ruler.breaks(input, between);
            let start = ruler.line_start(input, anchor.position..position);
            from = start.map_or(anchor, |position| Mark { position, line, column: 1 });
        }
        ruler.advance(input, from, position)
    }

    fn anchor(&self, position: usize) -> Mark {
        match self.anchors {
            Some(anchors) if position >= anchors.pin.position => anchors.pin,
            Some(anchors) => anchors.first,
            None => Mark {
                position: self.lexer.tables().first_position(self.input),
                line: 1,
                column: 1,
            },
        }
    }
}
