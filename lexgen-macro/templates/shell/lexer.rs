//! The lexer for input that is in memory, as callbacks and parsers see it, and what it asks of the enum.

use core::fmt;

use super::super::automaton::Dfa;
use super::super::engine::automaton::Automaton;
use super::super::runtime::adaptors::{Spanned, Triples};
use super::super::runtime::cursor::Cursor;
use super::super::runtime::place::Place;
use super::super::runtime::text::Text;
use super::super::Input;
use super::extent::{Extent, REACH};

/// A range of bytes in the input.
pub type Span = core::ops::Range<usize>;

/// What [`Lexer::spanned`] returns.
pub type SpannedIter<'s, T> = Spanned<Lexer<'s, T>>;

/// The enum that this module was made for, in input that lives for `'s`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the enum that this lexer was made for",
    note = "each enum has its own `Lexer`, in a module that has the enum's name in snake case"
)]
pub trait Rules<'s>: Sized {
    /// The user state: the type given by `extras = …`, or `()`.
    type Extras;

    /// The type given by `error = …`, or `()`.
    type Error;

    #[doc(hidden)]
    const HAS_ERROR_CALLBACK: bool;

    // The item of a rule that has no callback and changes no mode.
    #[doc(hidden)]
    fn constant(rule: usize, slice: &'s Input) -> Option<Result<Self, Self::Error>>;

    // Runs any other rule. It has no item if it skips.
    #[doc(hidden)]
    fn run_rule(rule: usize, lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;

    // The error for unmatched input.
    #[doc(hidden)]
    fn default_error(lexer: &mut Lexer<'s, Self>) -> Self::Error;

    #[doc(hidden)]
    #[cfg(not(without = "eof"))]
    fn eof_rule(mode: usize) -> Option<usize>;

    // A clone, if the type allows it.
    #[doc(hidden)]
    #[cfg(not(without = "streams"))]
    fn copy_extras(extras: &Self::Extras) -> Option<Self::Extras>;

    // These three do what the types allow.
    #[doc(hidden)]
    #[cfg(not(without = "buffer"))]
    fn extras_keeper() -> Option<super::super::buffer::Keeper<Self::Extras>>;

    #[doc(hidden)]
    #[cfg(not(without = "buffer"))]
    fn is_same_token(one: &Self, other: &Self) -> bool;

    #[doc(hidden)]
    #[cfg(not(without = "buffer"))]
    fn is_same_error(one: &Self::Error, other: &Self::Error) -> bool;

    // For the error's callback and then for each rule.
    #[doc(hidden)]
    #[cfg(not(without = "streams"))]
    fn reads_ahead(_index: usize) -> ReadsAhead {
        ReadsAhead::Unknown
    }
}

// What the code of a callback shows about its calls of `remainder`.
#[doc(hidden)]
#[cfg(not(without = "streams"))]
pub enum ReadsAhead {
    Always,
    Sometimes,
    Unknown,
}

#[doc(hidden)]
pub enum Outcome<T, E> {
    Token(T),
    Error(E),
    // The error is the one for unmatched input.
    Refused,
    Skipped,
}

/// An iterator of `Result<T, T::Error>` over input that lives for `'s`.
pub struct Lexer<'s, T: Rules<'s>> {
    /// The user state.
    pub extras: T::Extras,
    pub(super) source: &'s Input,
    pub(super) extent: Extent,
    // Where `source` starts in the input. It is 0 except in a stream.
    pub(super) origin: usize,
    pub(super) cursor: Cursor<Result<T, T::Error>, ()>,
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// A lexer for this input.
    #[inline(always)]
    pub fn new(source: &'s Input) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// Like [`new`](Self::new), with this user state.
    #[inline(always)]
    pub fn with_extras(source: &'s Input, extras: T::Extras) -> Self {
        let cursor = Cursor::at(Dfa.tables().first_position(source.raw()));
        Lexer { extras, source, extent: Extent::Complete, origin: 0, cursor }
    }

    /// A lexer for the first part of some input. It ends where more input could change the next
    /// token, and [`remainder`](Self::remainder) is then the unfinished text.
    #[inline]
    pub fn new_partial(source: &'s Input) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// Like [`new_partial`](Self::new_partial), with this user state.
    #[inline]
    pub fn partial_with_extras(source: &'s Input, extras: T::Extras) -> Self {
        Lexer { extent: Extent::Partial, ..Self::with_extras(source, extras) }
    }

    /// The bytes of the input that the current item covers.
    #[inline(always)]
    pub fn span(&self) -> Span {
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_place();
        self.origin + self.cursor.place.start..self.origin + self.cursor.place.end
    }

    #[doc(hidden)]
    #[deprecated(note = "use `span`")]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the current item.
    #[inline(always)]
    pub fn slice(&self) -> &'s Input {
        self.part(self.cursor.place.token())
    }

    /// The input after the current item. In a stream, a callback sees at least 1 MiB of it.
    #[inline(always)]
    pub fn remainder(&self) -> &'s Input {
        self.extent.ask_for(REACH);
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_rest();
        self.part(self.cursor.place.end..self.source.len())
    }

    /// The whole input. In a stream, it is only the part that is in memory.
    #[inline(always)]
    pub fn source(&self) -> &'s Input {
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_all();
        self.source
    }

    /// The line on which the current item starts, from 1.
    #[inline]
    pub fn line(&self) -> usize {
        self.cursor.line_and_column(Dfa, self.source.raw(), self.cursor.place.start).0
    }

    /// The column in which the current item starts, from 1. `#[lexer(columns = …)]` says what it counts.
    #[inline]
    pub fn column(&self) -> usize {
        self.cursor.line_and_column(Dfa, self.source.raw(), self.cursor.place.start).1
    }

    /// The line on which the text after the current item starts.
    #[cfg(not(without = "end_line"))]
    #[inline]
    pub fn end_line(&self) -> usize {
        self.cursor.end_line(Dfa, self.source.raw(), self.cursor.place.token())
    }

    /// The column in which the text after the current item starts.
    #[cfg(not(without = "end_column"))]
    #[inline]
    pub fn end_column(&self) -> usize {
        self.cursor.end_column(Dfa, self.source.raw(), self.cursor.place.token())
    }

    /// Renumbers the lines, so that the text after the current item starts on this one.
    #[cfg(not(without = "set_line"))]
    pub fn set_line(&mut self, line: usize) {
        self.cursor.forget_peek();
        self.cursor.set_line(Dfa, self.source.raw(), self.cursor.place.token(), line);
    }

    /// Lengthens the current token by `count` bytes.
    ///
    /// # Panics
    ///
    /// If it would end beyond the input or inside a character.
    #[inline(always)]
    #[track_caller]
    pub fn bump(&mut self, count: usize) {
        let (end, has_wrapped) = self.cursor.place.end.overflowing_add(count);
        if !has_wrapped && self.source.is_boundary(end) {
            self.cursor.forget_ahead();
            self.cursor.place.end = end;
        } else {
            refuse_bump(self.extent, self.source.len(), if has_wrapped { usize::MAX } else { end });
        }
    }

    /// Keeps the first `length` bytes of the current token, so that the rest is scanned again. A
    /// length inside a character gives an error item.
    #[inline]
    pub fn truncate(&mut self, length: usize) {
        if let Some(end) = self.split_point(length) {
            self.cursor.forget_ahead();
            self.cursor.give_back(end);
        }
    }

    /// In a callback: yields one more token, before the callback's own and with the same span.
    /// Without the standard library 32 tokens can wait, and more give an error item.
    pub fn emit(&mut self, token: T) {
        self.enqueue(token, self.cursor.place.token());
    }

    /// Like [`emit`](Self::emit), but the new token takes the first `length` bytes away from the
    /// current one. A length inside a character gives an error item.
    pub fn emit_prefix(&mut self, token: T, length: usize) {
        if let Some(middle) = self.split_point(length) {
            self.enqueue(token, self.cursor.place.start..middle);
            self.cursor.place.start = middle.min(self.cursor.place.end);
        }
    }

    /// An iterator of each item with its span.
    #[inline(always)]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        Spanned(self)
    }

    /// An iterator of `Result<(start, token, end), E>`, as LALRPOP wants it.
    #[inline(always)]
    pub fn triples(self) -> Triples<Self> {
        Triples(self)
    }

    // The text of the current token, that after it, or a match that the engine has found.
    #[inline(always)]
    pub(super) fn part(&self, span: Span) -> &'s Input {
        #[cfg(not(without = "unsafe"))]
        // SAFETY: the source always holds the token. The engine matches only whole symbols, `bump` and
        // `split_point` test their positions, and all else that moves the cursor calls `check_span`.
        return unsafe { self.source.part_unchecked(span) };
        #[cfg(without = "unsafe")]
        return self.source.part(span);
    }

    // Goes back to a place in `source`. A callback may have put a lexer for other input here meanwhile.
    #[inline(always)]
    pub(super) fn fit(&self, mut place: Place<()>, source: &Input) -> Place<()> {
        if !core::ptr::eq(self.source, source) {
            place.seek(0..0);
        }
        place
    }

    // The position `length` bytes into the current token, or its end.
    #[inline]
    fn split_point(&mut self, length: usize) -> Option<usize> {
        let span = self.cursor.place.token();
        let position = span.start + length.min(span.len());
        if !self.source.is_boundary(position) {
            self.fail();
            return None;
        }
        Some(position)
    }

    fn enqueue(&mut self, token: T, span: Span) {
        self.cursor.forget_peek();
        if !self.cursor.open_backlog().queue.try_push((Ok(token), Some(span))) {
            self.fail();
        }
    }

    // Answers a call that asked the impossible with an error item. The error's callback may do so too.
    #[inline(always)]
    pub(super) fn fail(&mut self) {
        self.cursor.forget_peek();
        self.nested(|lexer| {
            let fault = (Err(T::default_error(lexer)), Some(lexer.cursor.place.token()));
            lexer.cursor.forget_peek();
            lexer.cursor.open_backlog().fault.get_or_insert(fault);
        });
    }
}

#[inline(always)]
pub fn check_span(source: &Input, span: Span) {
    if !source.holds(span) {
        panic!("the token of a lexer is no part of its input");
    }
}

// In a stream, the text may only be missing so far.
#[inline(always)]
#[track_caller]
fn refuse_bump(extent: Extent, length: usize, end: usize) {
    if end < length || !extent.ask_for(end) {
        panic!("Invalid Lexer bump: not to a boundary of the input");
    }
}

impl<'s, T: Rules<'s, Extras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("span", &self.span()).field("extras", &self.extras).finish_non_exhaustive()
    }
}
