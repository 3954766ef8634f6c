//! A stream, as the program that takes its tokens sees it.

extern crate std;

use core::fmt;
use std::io::Read;
use std::vec::Vec;

use super::super::super::automaton::Dfa;
use super::super::super::runtime::adaptors::{Spanned, Triples};
use super::super::super::runtime::cursor::Cursor;
use super::super::super::runtime::stream::{Flow, Window};
use super::super::super::runtime::text::Text;
use super::super::super::Input;
use super::super::lexer::{Rules, Span};

/// A lexer that takes its input from the reader `R`, or in [`Chunks`](super::Chunks), and keeps only the current
/// token in memory. `T` cannot borrow from the input.
pub struct Stream<R, T: Rules<'static>> {
    pub(super) reader: R,
    pub(super) window: Window<Input>,
    pub(super) flow: Flow,
    pub(super) cursor: Cursor<Result<T, T::Error>, ()>,
    // They are away only while a callback runs.
    pub(super) extras: Option<T::Extras>,
    pub(super) lookahead: Option<usize>,
    // For the error's callback and then for each rule, what is known of it.
    pub(super) habits: Vec<Habit>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Habit {
    Unknown,
    KeepsToItsToken,
    ReadsAhead,
}

pub const EXTRAS_LOST: &str = "a callback of this stream has panicked";

impl<R: Read, T: Rules<'static>> Stream<R, T> {
    /// A lexer that reads as it goes, with this user state. It has a buffer of its own.
    pub fn with_extras(reader: R, extras: T::Extras) -> Self {
        Stream {
            reader,
            window: Window::new(),
            flow: Flow::new(false),
            cursor: Cursor::at(0),
            extras: Some(extras),
            lookahead: None,
            habits: Vec::new(),
        }
    }

    /// Sets how many bytes a token may have, with what must be read to see where it ends. The
    /// default is 64 MiB.
    #[must_use]
    pub fn max_token(mut self, bytes: usize) -> Self {
        self.flow.max_token = bytes;
        self
    }

    /// Makes every callback wait until [`remainder`](super::super::lexer::Lexer::remainder) has this
    /// many bytes, or all that is left. Without it only those that ask wait, for 1 MiB.
    #[must_use]
    pub fn lookahead(self, bytes: usize) -> Self {
        Stream { lookahead: Some(bytes), ..self }
    }

    /// The bytes of the input that the current item covers.
    #[inline(always)]
    pub fn span(&self) -> Span {
        let (origin, span) = (self.window.origin() as usize, self.cursor.place.token());
        origin + span.start..origin + span.end
    }

    /// The text of the current item. In text, each byte that is not UTF-8 shows as `?`.
    #[inline(always)]
    pub fn slice(&self) -> &Input {
        self.window.text().part(self.cursor.place.token())
    }

    /// The line on which the current item starts, from 1.
    pub fn line(&self) -> usize {
        self.cursor.line_and_column(Dfa, self.window.text().raw(), self.cursor.place.start).0
    }

    /// The column in which the current item starts, from 1.
    pub fn column(&self) -> usize {
        self.cursor.line_and_column(Dfa, self.window.text().raw(), self.cursor.place.start).1
    }

    /// The line on which the text after the current item starts.
    #[cfg(not(without = "end_line"))]
    pub fn end_line(&self) -> usize {
        self.cursor.end_line(Dfa, self.window.text().raw(), self.cursor.place.token())
    }

    /// The column in which the text after the current item starts.
    #[cfg(not(without = "end_column"))]
    #[inline]
    pub fn end_column(&self) -> usize {
        self.cursor.end_column(Dfa, self.window.text().raw(), self.cursor.place.token())
    }

    /// Renumbers the lines, so that the text after the current item starts on this one.
    #[cfg(not(without = "set_line"))]
    pub fn set_line(&mut self, line: usize) {
        self.cursor.forget_peek();
        self.cursor.set_line(Dfa, self.window.text().raw(), self.cursor.place.token(), line);
    }

    /// The user state.
    pub fn extras(&self) -> &T::Extras {
        self.extras.as_ref().expect(EXTRAS_LOST)
    }

    /// The user state, to be changed.
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        self.extras.as_mut().expect(EXTRAS_LOST)
    }

    /// An iterator of each item with its span.
    pub fn spanned(self) -> Spanned<Self> {
        Spanned(self)
    }

    /// An iterator of `Result<(start, token, end), E>`, as LALRPOP wants it.
    pub fn triples(self) -> Triples<Self> {
        Triples(self)
    }
}

impl<R: Read, T: Rules<'static>> fmt::Debug for Stream<R, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("span", &self.span()).finish_non_exhaustive()
    }
}
