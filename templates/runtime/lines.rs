//! Lines and columns. They are counted only when asked for, from the last answer on.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicIsize, AtomicUsize};

use super::ruler::{Mark, Ruled};

/// Counting over more bytes than this at once shows that a memo has fallen behind.
const FAR: usize = 1024;

/// Whether that has happened to any lexer of this kind. From then on copying one updates its memo.
static IS_IN_DEMAND: AtomicBool = AtomicBool::new(false);

/// The last answer. It is written through `&self`, and a lexer is `Sync`.
///
/// A lexer that is shared cannot move, so all threads that write at once write the same mark. A
/// reader only has to notice that one has begun, and then does without.
pub struct Memo {
    /// One more than the position, or 0.
    key: AtomicUsize,
    line: AtomicIsize,
    column: AtomicIsize,
}

impl Memo {
    #[inline(always)]
    pub fn new(mark: Option<Mark>) -> Memo {
        let (key, line, column) =
            mark.map_or((0, 0, 0), |mark| (mark.position + 1, mark.line, mark.column));
        Memo { key: key.into(), line: line.into(), column: column.into() }
    }

    #[inline(always)]
    pub fn is_in_demand() -> bool {
        IS_IN_DEMAND.load(Relaxed)
    }

    #[inline(always)]
    pub fn get(&self) -> Option<Mark> {
        let position = self.key.load(Acquire).checked_sub(1)?;
        let mark =
            Mark { position, line: self.line.load(Acquire), column: self.column.load(Acquire) };
        (self.key.load(Relaxed) == position + 1).then_some(mark)
    }

    /// Takes the answer of `other` if its own has fallen behind, and that one is nearer to `position`.
    #[inline(always)]
    pub fn take_if_nearer(&self, other: &Memo, position: usize) {
        let distance = |memo: &Memo| memo.key.load(Relaxed).abs_diff(position);
        if let Some(mark) = other.get().filter(|_| distance(self) > FAR + distance(other)) {
            self.set(mark);
        }
    }

    #[inline(always)]
    pub fn set(&self, mark: Mark) {
        self.key.store(0, Relaxed);
        self.line.store(mark.line, Release);
        self.column.store(mark.column, Release);
        self.key.store(mark.position + 1, Release);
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
    /// The mark of `position`, counted from `known` if that helps.
    #[inline(never)]
    pub fn mark(self, known: Option<Mark>, position: usize) -> Mark {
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
