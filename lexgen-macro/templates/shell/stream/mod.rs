//! The lexer for input that arrives piece by piece.

extern crate std;

mod chunks;
mod drive;
mod error;

use core::fmt;
use std::io::Read;

pub use self::chunks::Chunks;
pub use self::error::StreamError;
use super::cursor::Cursor;
use super::engine::position::Lines;
use super::engine::stream::{Window, DEFAULT_MAX_TOKEN};
use super::engine::text::Text;
use super::{Input, Rules, Span, Spanned, Triples};

/// A lexer that takes its input from the reader `R`, or in [`Chunks`], and keeps only the current
/// token in memory. `T` cannot borrow from the input.
pub struct Stream<R, T: Rules<'static>> {
    reader: R,
    window: Window<Input>,
    cursor: Cursor<T, T::Error>,
    // They are away only while a callback runs.
    extras: Option<T::Extras>,
    max_token: usize,
    lookahead: usize,
    // Whether a read that would block is no error, but a wait for the next chunk.
    is_pushed: bool,
    has_failed: bool,
}

const EXTRAS_LOST: &str = "a callback of this stream has panicked";

impl<R: Read, T: Rules<'static>> Stream<R, T> {
    /// A lexer that reads as it goes, with this user state. It has a buffer of its own.
    pub fn with_extras(reader: R, extras: T::Extras) -> Self {
        Stream {
            reader,
            window: Window::new(),
            cursor: Cursor::at(0..0, Lines::new()),
            extras: Some(extras),
            max_token: DEFAULT_MAX_TOKEN,
            lookahead: 0,
            is_pushed: false,
            has_failed: false,
        }
    }

    /// Sets how many bytes a token may have, with what must be read to see where it ends. The
    /// default is 64 MiB.
    #[must_use]
    pub fn max_token(self, bytes: usize) -> Self {
        Stream { max_token: bytes, ..self }
    }

    /// Makes callbacks wait until [`remainder`](super::Lexer::remainder) has this many bytes, or all
    /// that is left. Without it, what they see beyond their token depends on where reads break.
    #[must_use]
    pub fn lookahead(self, bytes: usize) -> Self {
        Stream { lookahead: bytes, ..self }
    }

    /// The bytes of the input that the current item covers.
    #[inline(always)]
    pub fn span(&self) -> Span {
        let (origin, span) = (self.window.origin() as usize, self.cursor.scanner.span());
        origin + span.start..origin + span.end
    }

    /// The text of the current item. In text, each byte that is not UTF-8 shows as `?`.
    #[inline(always)]
    pub fn slice(&self) -> &Input {
        self.window.text().part(self.cursor.scanner.span())
    }

    /// The line on which the current item starts, from 1.
    pub fn line(&self) -> usize {
        self.cursor.lines.place(self.window.text(), self.cursor.scanner.span().start).line
    }

    /// The column in which the current item starts, from 1: in characters, or in bytes of `[u8]`.
    pub fn column(&self) -> usize {
        self.cursor.lines.place(self.window.text(), self.cursor.scanner.span().start).column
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
