//! The lexer, as the program that takes its tokens sees it.

#[cfg(not(without = "streams"))]
extern crate std;

use core::fmt;
use core::marker::PhantomData;
use core::ops::Range;
#[cfg(not(without = "streams"))]
use std::io::Read;

use super::automaton::Dfa;
use super::condition::{Condition, CONDITIONS};
use super::engine::automaton::Automaton;
use super::input::Input;
use super::markers;
use super::orders::{Cursor, Waiting};
use super::precedence::First;
use super::runtime::adaptors::{Located, Spanned, Triples};
#[cfg(not(without = "streams"))]
use super::runtime::stream::{Chunks, Flow};
use super::runtime::text::Text;
use super::source::{Sealed, Source};
#[cfg(not(without = "streams"))]
use super::stream::Stream;

/// Input that is all in memory. Since actions change it, it is copied piece by piece.
#[cfg(not(without = "owned"))]
pub type Slice<'input> = Stream<super::stream::Copied<'input>>;

#[cfg(without = "owned")]
pub use super::source::Whole as Slice;

/// A lexer with the automaton `A`, the source `S`, tokens `T`, user state `X` and errors `E`.
///
/// It is an iterator of `Result<T, E>`. The aliases beside this module fill the parameters in.
pub struct Lexer<A, S, T, X, E, P: ?Sized = First> {
    /// The user state, which actions see as `yy.extra`.
    pub extra: X,
    pub(super) source: S,
    pub(super) cursor: Cursor<Waiting<T, E>>,
    pub(super) types: PhantomData<A>,
    pub(super) precedence: P,
}

impl<'input, A, T, X, E> Lexer<A, Slice<'input>, T, X, E> {
    /// A lexer for input that is all in memory.
    #[inline(always)]
    pub fn new(input: &'input Input) -> Self
    where
        X: Default,
    {
        Self::with_extra(input, X::default())
    }

    /// Like `new`, with this user state.
    #[inline(always)]
    pub fn with_extra(input: &'input Input, extra: X) -> Self {
        #[cfg(not(without = "owned"))]
        let source = Stream::of_slice(input);
        #[cfg(without = "owned")]
        let source = Slice(input);
        Self::of_source(source, extra)
    }

    /// The text of the last item.
    #[cfg(without = "owned")]
    #[inline(always)]
    pub fn slice(&self) -> &'input Input {
        Slice::token(self.source.0, &self.cursor)
    }

    /// The input after the last item, without any text that actions have put back or pushed.
    #[inline]
    pub fn remainder(&self) -> &'input Input {
        #[cfg(not(without = "owned"))]
        return self.source.remainder(&self.cursor);
        #[cfg(without = "owned")]
        return self.source.0.part(self.cursor.place.end..self.source.0.len());
    }
}

#[cfg(not(without = "streams"))]
impl<A, R: Read, T, X, E> Lexer<A, Stream<R>, T, X, E> {
    /// A lexer that reads as it goes. It has a buffer of its own, and keeps only the current token.
    pub fn from_reader(reader: R) -> Self
    where
        X: Default,
    {
        Self::from_reader_with_extra(reader, X::default())
    }

    /// Like `from_reader`, with this user state.
    pub fn from_reader_with_extra(reader: R, extra: X) -> Self {
        Self::of_source(Stream::new(reader, Flow::new(false)), extra)
    }

    /// Sets how many bytes a token may have, with what must be read to see where it ends. The
    /// default is 64 MiB.
    #[must_use]
    pub fn max_token(mut self, bytes: usize) -> Self {
        self.source.flow.max_token = bytes;
        self
    }

    /// The text of the last item. Each byte that is not UTF-8 in text mode shows as `?`.
    #[inline(always)]
    pub fn slice(&self) -> &Input {
        self.source.text().part(self.cursor.place.token())
    }
}

#[cfg(not(without = "streams"))]
impl<A, T, X, E> Lexer<A, Stream<Chunks>, T, X, E> {
    /// A lexer that is given its input by `push`. Until `finish`, `None` means that it needs more.
    pub fn chunked() -> Self
    where
        X: Default,
    {
        Self::chunked_with_extra(X::default())
    }

    /// Like `chunked`, with this user state.
    pub fn chunked_with_extra(extra: X) -> Self {
        Self::of_source(Stream::new(Chunks::default(), Flow::new(true)), extra)
    }

    /// Adds input. A chunk may end anywhere, even inside a character.
    pub fn push(&mut self, chunk: impl AsRef<[u8]>) {
        self.source.reader.push(chunk.as_ref());
    }

    /// Says that no more input will come.
    pub fn finish(&mut self) {
        self.source.reader.finish();
    }
}

impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E> {
    #[inline(always)]
    pub(super) fn of_source(source: S, extra: X) -> Self {
        let cursor = Cursor::at(Dfa.tables().first_position(source.text().raw()));
        Lexer { extra, source, cursor, types: PhantomData, precedence: [] }
    }

    /// The bytes of the input that the last item covers.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.cursor.span(self.source.origin())
    }

    /// The line on which the last item starts, from 1.
    #[inline]
    pub fn line(&self) -> usize {
        self.cursor
            .line_and_column(Dfa, self.source.text().raw(), self.cursor.place.token().start)
            .0
    }

    /// The column in which the last item starts, from 1. `%option columns` says what it counts.
    #[inline]
    pub fn column(&self) -> usize {
        self.cursor
            .line_and_column(Dfa, self.source.text().raw(), self.cursor.place.token().start)
            .1
    }

    /// The current start condition.
    #[inline(always)]
    pub fn condition(&self) -> Condition {
        CONDITIONS[self.cursor.place.condition()]
    }

    /// Switches to a start condition.
    #[inline(always)]
    pub fn begin(&mut self, condition: Condition) {
        self.cursor.forget_peek();
        self.cursor.place.begin(condition as usize);
    }

    /// An iterator of each item with its span.
    #[inline(always)]
    pub fn spanned(self) -> Spanned<Self> {
        Spanned(self)
    }

    /// An iterator of `Result<(start, token, end), E>`, as LALRPOP wants it.
    #[inline(always)]
    pub fn triples(self) -> Triples<Self> {
        Triples(self)
    }
}

#[cfg(not(without = "source"))]
impl<'input, A, T, X, E> Lexer<A, Slice<'input>, T, X, E, markers::Source> {
    /// The whole input.
    #[inline]
    pub fn source(&self) -> &'input Input {
        #[cfg(not(without = "owned"))]
        return self.source.reader.0;
        #[cfg(without = "owned")]
        return self.source.0;
    }
}

#[cfg(not(without = "end_line"))]
impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E, markers::EndLine> {
    /// The line on which the text after the last item starts.
    #[inline]
    pub fn end_line(&self) -> usize {
        self.cursor.end_line(Dfa, self.source.text().raw(), self.cursor.place.token())
    }
}

#[cfg(not(without = "end_column"))]
impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E, markers::EndColumn> {
    /// The column in which the text after the last item starts.
    #[inline]
    pub fn end_column(&self) -> usize {
        self.cursor.end_column(Dfa, self.source.text().raw(), self.cursor.place.token())
    }
}

#[cfg(not(without = "set_line"))]
impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E, markers::SetLine> {
    /// Renumbers the lines, so that the text after the last item starts on this one.
    pub fn set_line(&mut self, line: usize) {
        self.cursor.forget_peek();
        self.cursor.set_line(Dfa, self.source.text().raw(), self.cursor.place.token(), line);
    }
}

impl<A, S: Source, T, X, E> Located for Lexer<A, S, T, X, E>
where
    Self: Iterator,
{
    #[inline(always)]
    fn last_span(&self) -> Range<usize> {
        self.span()
    }
}

impl<A, S: Source, T, X, E> fmt::Debug for Lexer<A, S, T, X, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("span", &self.span()).field("condition", &self.condition());
        fields.finish_non_exhaustive()
    }
}
