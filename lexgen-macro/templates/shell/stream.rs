//! The lexer for input that arrives piece by piece.

extern crate std;

use core::{fmt, mem};
use std::io::{self, Read};

use super::adaptors::Located;
use super::context::Context;
use super::cursor::Cursor;
use super::engine::position::Lines;
use super::engine::scanner::Scan;
pub use super::engine::stream::Chunks;
use super::engine::stream::{Fault, Window, DEFAULT_MAX_TOKEN};
use super::engine::text::Text;
use super::{Dfa, Input, Lexer, Rules, Span, Spanned, Triples};

/// A lexer that takes its input from the reader `R`, or in [`Chunks`], and keeps only the current
/// token in memory. `T` cannot borrow from the input.
pub struct Stream<R, T: Rules<'static>> {
    reader: R,
    window: Window<Input>,
    cursor: Cursor<T, T::Error>,
    // They are away only while a callback runs.
    extras: Option<T::Extras>,
    max_token: usize,
    // Whether a read that would block is no error, but a wait for the next chunk.
    is_pushed: bool,
    has_failed: bool,
}

/// What a [`Stream`] yields in the place of a token.
#[derive(Debug)]
#[non_exhaustive]
pub enum StreamError<E> {
    /// The error that a lexer for the whole input would give.
    Token(E),
    /// These bytes are not UTF-8. Lexing goes on after them.
    InvalidUtf8,
    /// A token is longer than the limit. Lexing ends.
    TooLong,
    /// The reader failed. Lexing ends, unless the reason is `WouldBlock` or `TimedOut`.
    Read(io::Error),
}

const EXTRAS_LOST: &str = "a callback of this stream has panicked";

impl<T: Rules<'static>> Stream<Chunks, T> {
    /// A lexer that is given its input by [`push`](Self::push). Until [`finish`](Self::finish),
    /// `None` means that it needs more.
    pub fn chunked_with_extras(extras: T::Extras) -> Self {
        Stream { is_pushed: true, ..Stream::with_extras(Chunks::default(), extras) }
    }

    /// Adds input. A chunk may end anywhere, even inside a character.
    pub fn push(&mut self, chunk: impl AsRef<[u8]>) {
        self.reader.push(chunk.as_ref());
    }

    /// Says that no more input will come.
    pub fn finish(&mut self) {
        self.reader.finish();
    }
}

impl<R: Read, T: Rules<'static>> Stream<R, T> {
    /// A lexer that reads as it goes, with this user state. It has a buffer of its own.
    pub fn with_extras(reader: R, extras: T::Extras) -> Self {
        Stream {
            reader,
            window: Window::new(),
            cursor: Cursor::at(0..0, Lines::new()),
            extras: Some(extras),
            max_token: DEFAULT_MAX_TOKEN,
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

    // Reads on. `Ok(false)` means that nothing more can be had for now.
    #[inline(never)]
    fn refill(&mut self) -> Result<bool, StreamError<T::Error>> {
        if self.has_failed {
            return Ok(false);
        }
        let Cursor { scanner, lines, .. } = &mut self.cursor;
        let start = scanner.span().start;
        let start = start - self.window.drop_before(start, scanner, lines);
        let Err(fault) = self.window.grow(&mut self.reader, start, self.max_token) else {
            return Ok(true);
        };
        if !fault.is_passing() {
            self.has_failed = true;
            scanner.seek(start..self.window.text().len());
        } else if self.is_pushed {
            return Ok(false);
        }
        Err(match fault {
            Fault::Read(error) => StreamError::Read(error),
            Fault::TooLong => StreamError::TooLong,
        })
    }
}

impl<R: Read, T, X, E> Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    /// Calls `action` with the [`Lexer`] that a callback would see now. This is how a parser
    /// changes the mode of a stream, or shortens its token.
    #[inline(always)]
    pub fn with_lexer<V>(&mut self, action: impl FnOnce(&mut Lexer<'_, T>) -> V) -> V {
        // The view gets a scanner of its own, which costs far less than moving this one twice.
        let (source, cursor) = (self.window.text(), &mut self.cursor);
        let span = cursor.scanner.span();
        let mut view = Lexer {
            extras: self.extras.take().expect(EXTRAS_LOST),
            source,
            is_complete: self.window.is_complete(),
            origin: self.window.origin() as usize,
            cursor: Cursor::at(span.clone(), cursor.lines.clone()),
        };
        view.cursor.scanner.begin(cursor.scanner.condition());
        view.cursor.context = mem::replace(&mut cursor.context, Context::new());
        if cursor.is_behind {
            (view.cursor.is_behind, view.cursor.backlog) = (true, cursor.backlog.take());
        }

        let value = action(&mut view);

        assert!(core::ptr::eq(view.source, source), "the lexer of a stream was given other input");
        let moved = view.cursor.scanner.span();
        if moved != span || cursor.is_behind || view.cursor.is_behind {
            if moved.end < span.end {
                cursor.scanner.give_back(moved.end);
            }
            cursor.scanner.seek(moved);
        }
        cursor.scanner.begin(view.cursor.scanner.condition());
        (cursor.lines, cursor.context) = (view.cursor.lines, view.cursor.context);
        cursor.is_behind = view.cursor.is_behind;
        if cursor.is_behind {
            cursor.backlog = view.cursor.backlog;
        }
        self.extras = Some(view.extras);
        value
    }
}

impl<R: Read, T, X, E> Iterator for Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    type Item = Result<T, StreamError<E>>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.cursor.is_behind {
                if let Some(item) = self.cursor.catch_up() {
                    return Some(item.map_err(StreamError::Token));
                }
            }
            let (input, is_complete) = (self.window.text().raw(), self.window.is_complete());
            let rule = match self.cursor.scanner.next(Dfa, input, is_complete) {
                Scan::Token(rule) => match T::plain_token(rule, self.slice()) {
                    Some(token) => return Some(Ok(token)),
                    None => Some(rule),
                },
                Scan::Unmatched | Scan::Stuck => None,
                Scan::Undecided => match self.refill() {
                    Ok(true) => continue,
                    Ok(false) => return None,
                    Err(error) => return Some(Err(error)),
                },
                Scan::End if self.window.take_invalid(&mut self.cursor.scanner) => {
                    return Some(Err(StreamError::InvalidUtf8));
                }
                #[cfg(not(without = "eof"))]
                Scan::End => Some(self.with_lexer(|lexer| lexer.due_eof_rule())?),
                #[cfg(without = "eof")]
                Scan::End => return None,
            };
            if let Some(item) = self.with_lexer(|lexer| lexer.run(rule)) {
                return Some(item.map_err(StreamError::Token));
            }
        }
    }
}

impl<R: Read, T, X, E> Located for Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    #[inline(always)]
    fn last_span(&self) -> Span {
        self.span()
    }
}

impl<R: Read, T: Rules<'static>> fmt::Debug for Stream<R, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("span", &self.span()).finish_non_exhaustive()
    }
}

impl<E: PartialEq> PartialEq for StreamError<E> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Token(a), Self::Token(b)) => a == b,
            (Self::Read(a), Self::Read(b)) => a.kind() == b.kind(),
            _ => mem::discriminant(self) == mem::discriminant(other),
        }
    }
}

// `Debug` is all that it can ask for, since the default error is `()`.
impl<E: fmt::Debug> fmt::Display for StreamError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Token(error) => write!(f, "invalid token: {error:?}"),
            Self::InvalidUtf8 => f.write_str("invalid UTF-8"),
            Self::TooLong => f.write_str("the token is longer than the limit"),
            Self::Read(error) => error.fmt(f),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for StreamError<E> {}
