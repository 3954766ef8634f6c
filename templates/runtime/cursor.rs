//! All the state of a lexer but its input and the user's own.
//!
//! It is a few words, so that a lexer is cheap to make and to copy, and can live in registers. What
//! is rare sits behind one pointer, and no call that is not inlined gets the cursor's address.

use core::ops::Range;

use super::super::engine::careful::Careful;
#[cfg(not(without = "derive"))]
use super::super::engine::list::List;
#[cfg(not(without = "reject"))]
use super::super::engine::reject::Trail;
use super::backlog::Backlog;
use super::lazy::{self, Lazy};
use super::lines::{Anchors, Memo, View};
use super::place::{Hindrance, Place};
#[cfg(not(without = "buffer"))]
use super::reads::Reads;
use super::ruler::{Mark, Ruled};

/// A cursor for items `I`. `F` is what only one kind of lexer keeps.
pub struct Cursor<I, F> {
    pub place: Place<F>,
    /// The line and column of the last token start that was asked for.
    pub(super) memo: Memo,
    /// The same for the end, which `more` can take far from the start.
    #[cfg(not(without = "more"))]
    pub(super) end_memo: Memo,
    pub rare: Lazy<Rare<I, F>>,
    #[cfg(not(without = "buffer"))]
    pub reads: Reads,
}

pub struct Rare<I, F> {
    pub careful: Careful,
    pub backlog: Backlog<I, F>,
    /// Where lines are counted from, if not from the start of the text in view.
    pub anchors: Option<Anchors>,
    /// How many of the user's callbacks are running one within another.
    #[cfg(not(without = "derive"))]
    pub nesting: usize,
    /// A position at which nothing was consumed, and how often.
    #[cfg(not(without = "give-back"))]
    pub stalls: (usize, usize),
    #[cfg(not(without = "reject"))]
    pub trail: Trail,
    /// Where the last match that was cut started, and that match before the cut.
    #[cfg(not(without = "reject"))]
    pub last_cut: Option<(usize, super::super::engine::careful::Match)>,
    /// What the lexers of other enums have left for when they are morphed back into.
    #[cfg(not(without = "derive"))]
    pub notes: List<usize, 32>,
}

// An item that waits here is whole, is never pinned, and is not changed before it is handed out. So the
// types of tokens and errors need not bear on these traits of a lexer.
impl<I, F> core::panic::UnwindSafe for Rare<I, F> {}
impl<I, F> core::panic::RefUnwindSafe for Rare<I, F> {}
impl<I, F> Unpin for Rare<I, F> {}

impl<I, F> Rare<I, F> {
    #[cold]
    #[inline(never)]
    fn new() -> Lazy<Self> {
        let rare = Rare {
            careful: Careful::new(),
            backlog: Backlog::new(),
            anchors: None,
            #[cfg(not(without = "derive"))]
            nesting: 0,
            #[cfg(not(without = "give-back"))]
            stalls: (0, 0),
            #[cfg(not(without = "reject"))]
            trail: Trail::new(),
            #[cfg(not(without = "reject"))]
            last_cut: None,
            #[cfg(not(without = "derive"))]
            notes: List::new(),
        };
        Some(From::from(rare))
    }

    /// A copy, or nothing if there is nothing worth one.
    #[inline(never)]
    fn copy(&self, is_hindered: bool, copy_item: fn(&I) -> Option<I>) -> Lazy<Self>
    where
        F: Clone,
    {
        let is_needed = is_hindered || self.anchors.is_some();
        #[cfg(not(without = "derive"))]
        let is_needed = is_needed || self.nesting > 0 || !self.notes.is_empty();
        let mut copy = if is_needed { Rare::new()? } else { return None };
        (copy.careful, copy.anchors) = (self.careful.clone(), self.anchors);
        // A peeked item that cannot be copied is scanned again.
        copy.backlog = self.backlog.copy(copy_item).unwrap_or(Backlog::new());
        #[cfg(not(without = "derive"))]
        {
            (copy.nesting, copy.notes) = (self.nesting, self.notes.clone());
        }
        Some(copy)
    }
}

impl<I, F: Default> Cursor<I, F> {
    /// A cursor in the initial condition, whose next token starts at `position`.
    #[inline(always)]
    pub fn at(position: usize) -> Self {
        let mut place = Place::default();
        place.seek(position..position);
        Cursor {
            place,
            memo: Memo::new(None),
            #[cfg(not(without = "more"))]
            end_memo: Memo::new(None),
            rare: None,
            #[cfg(not(without = "buffer"))]
            reads: Reads::default(),
        }
    }

    /// Calls `work` on this cursor while it is moved elsewhere, so that its address stays unknown.
    #[inline(always)]
    pub fn aside<V>(&mut self, work: impl FnOnce(&mut Self) -> V) -> V {
        // With its rare part in place, a cursor is too large to be moved.
        #[cfg(without = "std")]
        return work(self);
        #[cfg(not(without = "std"))]
        {
            let mut moved = core::mem::replace(self, Cursor::at(0));
            let value = work(&mut moved);
            core::mem::forget(core::mem::replace(self, moved));
            value
        }
    }
}

impl<I, F> Cursor<I, F> {
    #[inline(always)]
    pub fn rare(&mut self) -> &mut Rare<I, F> {
        if self.rare.is_none() {
            self.rare = Rare::new();
        }
        match &mut self.rare {
            Some(rare) => rare,
            None => unreachable!(),
        }
    }

    #[cfg(not(without = "derive"))]
    #[inline(always)]
    fn nesting(&self) -> usize {
        lazy::get(&self.rare).map_or(0, |rare| rare.nesting)
    }

    /// A copy, in whose backlog are the items that `copy_item` makes.
    #[inline(always)]
    pub fn copy(&self, lexer: impl Ruled, input: &[u8], copy_item: fn(&I) -> Option<I>) -> Self
    where
        F: Clone,
    {
        // A copy that counts lines and is dropped must not leave the same work to the next.
        if Memo::is_in_demand() {
            self.mark(lexer, input, self.place.token().start);
        }
        Cursor {
            place: self.place.clone(),
            memo: Memo::new(self.memo.get()),
            #[cfg(not(without = "buffer"))]
            reads: self.reads.share(),
            #[cfg(not(without = "more"))]
            end_memo: Memo::new(self.end_memo.get()),
            rare: match &self.rare {
                Some(rare) => rare.copy(self.place.is_hindered(), copy_item),
                None => None,
            },
        }
    }

    /// Goes to a copy that was made earlier. What was learnt about the input since then is kept,
    /// unless the copy has knowledge of its own.
    #[inline(always)]
    #[track_caller]
    pub fn rewind(&mut self, input: &[u8], mut copy: Self, its_input: &[u8]) {
        // In edition 2018, `assert!` with a message would call any `panic!` of the user's.
        if !core::ptr::eq(input, its_input) {
            panic!("the checkpoint was taken in other input");
        }
        if self.place.has(Hindrance::Careful) && !copy.place.has(Hindrance::Careful) {
            core::mem::swap(&mut self.rare().careful, &mut copy.rare().careful);
            copy.place.set(Hindrance::Careful, true);
        }
        copy.memo.take_if_nearer(&self.memo, copy.place.start);
        // The callbacks that are running stay the same.
        #[cfg(not(without = "derive"))]
        if self.nesting() != copy.nesting() {
            copy.rare().nesting = self.nesting();
        }
        if copy.rare.is_none() && self.rare.is_some() && !self.place.is_hindered() {
            // The room is used again.
            copy.rare = self.rare.take();
        }
        *self = copy;
    }

    /// The line and the column of the token that starts at `start`.
    #[inline(always)]
    pub fn line_and_column(&self, lexer: impl Ruled, input: &[u8], start: usize) -> (usize, usize) {
        #[cfg(not(without = "ruler"))]
        if let Some(mark) = self.mark_within_line_end(lexer, input, start) {
            return (self.numbered(mark), mark.column.max(1) as usize);
        }
        let mark = self.mark(lexer, input, start);
        (self.numbered(mark), mark.column.max(1) as usize)
    }

    /// The line on which the text after the token starts.
    #[inline(always)]
    pub fn end_line(&self, lexer: impl Ruled, input: &[u8], token: Range<usize>) -> usize {
        self.numbered(self.end_mark(lexer, input, token))
    }

    /// The column in which that text starts.
    #[cfg(not(without = "end_column"))]
    #[inline(always)]
    pub fn end_column(&self, lexer: impl Ruled, input: &[u8], token: Range<usize>) -> usize {
        #[cfg(not(without = "ruler"))]
        if let Some(mark) = self.mark_within_line_end(lexer, input, token.end) {
            return mark.column.max(1) as usize;
        }
        self.counted_end_mark(lexer, input, token).column.max(1) as usize
    }

    /// Makes `line` the number of that line.
    pub fn set_line(&mut self, lexer: impl Ruled, input: &[u8], token: Range<usize>, line: usize) {
        let line = line.min(isize::MAX as usize) as isize;
        self.place.line_shift = line.saturating_sub(self.end_mark(lexer, input, token).line);
    }

    /// Text that was put back can lie before line 1. Only `set_line` makes a line 0.
    #[inline(always)]
    fn numbered(&self, mark: Mark) -> usize {
        mark.line.max(1).saturating_add(self.place.line_shift).max(0) as usize
    }

    #[inline(always)]
    pub(super) fn mark(&self, lexer: impl Ruled, input: &[u8], start: usize) -> Mark {
        #[cfg(not(without = "buffer"))]
        self.reads.note_place();
        self.memo.mark(start).unwrap_or_else(|| {
            let (mark, is_even) = self.view(lexer, input).answer(self.memo.get(), start);
            self.memo.set((mark, is_even));
            let beyond = if is_even { mark.position - start } else { 0 };
            Mark { position: mark.position - beyond, column: mark.column - beyond as isize, ..mark }
        })
    }

    /// Counting ends a line at its CR. But if an LF follows, that is still on the line, after the CR.
    #[cfg(not(without = "ruler"))]
    #[inline(always)]
    fn mark_within_line_end(&self, lexer: impl Ruled, input: &[u8], at: usize) -> Option<Mark> {
        let before = lexer.ruler().line_end_around(input, at)?;
        let mark = Some(self.mark(lexer, input, before)).filter(|mark| mark.position == before)?;
        Some(Mark { position: at, column: mark.column + 1, ..mark })
    }

    /// Only its line is of use.
    #[inline(always)]
    fn end_mark(&self, lexer: impl Ruled, input: &[u8], token: Range<usize>) -> Mark {
        let mark = self.counted_end_mark(lexer, input, token.clone());
        let is_within_line_end = lexer.ruler().line_end_around(input, token.end).is_some();
        Mark { line: mark.line - isize::from(is_within_line_end), ..mark }
    }

    #[inline(always)]
    fn counted_end_mark(&self, lexer: impl Ruled, input: &[u8], token: Range<usize>) -> Mark {
        let known = self.mark(lexer, input, token.start);
        if let Some(mark) = self.memo.mark(token.end) {
            return mark;
        }
        #[cfg(not(without = "more"))]
        let known = match self.end_memo.get() {
            Some((end, _)) if end.position > token.start => end,
            _ => known,
        };
        let mark = self.view(lexer, input).mark(Some(known), token.end);
        #[cfg(not(without = "more"))]
        self.end_memo.set((mark, false));
        mark
    }

    #[inline(always)]
    pub(super) fn view<'v, L: Ruled>(&'v self, lexer: L, input: &'v [u8]) -> View<'v, L> {
        View { lexer, input, anchors: lazy::get(&self.rare).and_then(|rare| rare.anchors.as_ref()) }
    }
}
