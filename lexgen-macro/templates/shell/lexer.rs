//! The lexer for input that is in memory, as callbacks and parsers see it.

use core::fmt;

use super::cursor::Cursor;
use super::engine::position::Lines;
use super::engine::text::Text;
use super::{Input, Rules, Span, Spanned, SpannedIter, Triples};

/// An iterator of `Result<T, T::Error>` over input that lives for `'s`.
pub struct Lexer<'s, T: Rules<'s>> {
    /// The user state.
    pub extras: T::Extras,
    pub(super) source: &'s Input,
    // Whether the input ends with `source`.
    pub(super) is_complete: bool,
    // Where `source` starts in the input. It is 0 except in a stream.
    pub(super) origin: usize,
    pub(super) cursor: Cursor<T, T::Error>,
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
        let cursor = Cursor::at(0..0, Lines::new());
        Lexer { extras, source, is_complete: true, origin: 0, cursor }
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
        Lexer { is_complete: false, ..Self::with_extras(source, extras) }
    }

    /// The bytes of the input that the current item covers.
    #[inline(always)]
    pub fn span(&self) -> Span {
        let span = self.cursor.scanner.span();
        self.origin + span.start..self.origin + span.end
    }

    #[doc(hidden)]
    #[deprecated(note = "use `span`")]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the current item.
    #[inline(always)]
    pub fn slice(&self) -> &'s Input {
        self.source.part(self.cursor.scanner.span())
    }

    /// The input after the current item. In a stream, it is only what has been read.
    #[inline]
    pub fn remainder(&self) -> &'s Input {
        self.source.part(self.cursor.scanner.span().end..self.source.len())
    }

    /// The whole input. In a stream, it is only the part that is in memory.
    #[inline]
    pub fn source(&self) -> &'s Input {
        self.source
    }

    /// The line on which the current item starts, from 1.
    pub fn line(&self) -> usize {
        self.cursor.lines.place(self.source, self.cursor.scanner.span().start).line
    }

    /// The column in which the current item starts, from 1: in characters, or in bytes of `[u8]`.
    pub fn column(&self) -> usize {
        self.cursor.lines.place(self.source, self.cursor.scanner.span().start).column
    }

    /// Lengthens the current token by `count` bytes.
    ///
    /// # Panics
    ///
    /// If it would end beyond the input or inside a character.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, count: usize) {
        let Span { start, end } = self.cursor.scanner.span();
        let end = end.saturating_add(count);
        assert!(self.source.is_boundary(end), "Invalid Lexer bump: not to a boundary of the input");
        self.cursor.forget_ahead();
        self.cursor.scanner.seek(start..end);
    }

    /// Keeps the first `length` bytes of the current token, so that the rest is scanned again. A
    /// length inside a character gives an error item.
    #[inline]
    pub fn truncate(&mut self, length: usize) {
        if let Some(end) = self.split_point(length) {
            self.cursor.forget_ahead();
            self.cursor.scanner.give_back(end);
        }
    }

    /// In a callback: yields one more token, before the callback's own and with the same span.
    /// Without the standard library 32 tokens can wait, and more give an error item.
    pub fn emit(&mut self, token: T) {
        self.enqueue(token, self.cursor.scanner.span());
    }

    /// Like [`emit`](Self::emit), but the new token takes the first `length` bytes away from the
    /// current one. A length inside a character gives an error item.
    pub fn emit_prefix(&mut self, token: T, length: usize) {
        if let Some(middle) = self.split_point(length) {
            let Span { start, end } = self.cursor.scanner.span();
            self.enqueue(token, start..middle);
            self.cursor.scanner.show(middle..end);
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

    // The position `length` bytes into the current token, or its end.
    #[inline]
    fn split_point(&mut self, length: usize) -> Option<usize> {
        let span = self.cursor.scanner.span();
        let position = span.start + length.min(span.len());
        if !self.source.is_boundary(position) {
            self.fail();
            return None;
        }
        Some(position)
    }

    fn enqueue(&mut self, token: T, span: Span) {
        self.cursor.forget_peek();
        if !self.cursor.open_backlog().emitted.try_push((Ok(token), span)) {
            self.fail();
        }
    }
}

impl<'s, T: Rules<'s, Extras: Clone, Error: Clone> + Clone> Clone for Lexer<'s, T> {
    fn clone(&self) -> Self {
        Lexer { extras: self.extras.clone(), cursor: self.cursor.clone(), ..*self }
    }
}

impl<'s, T: Rules<'s, Extras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("span", &self.span()).field("extras", &self.extras).finish_non_exhaustive()
    }
}
