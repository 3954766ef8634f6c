//! The lexer, as the program that takes its tokens sees it.

#[cfg(not(without = "streams"))]
extern crate std;

use core::fmt;
use core::marker::PhantomData;
use core::ops::Range;
#[cfg(not(without = "streams"))]
use std::io::Read;

use super::cursor::Cursor;
#[cfg(not(without = "queue"))]
use super::engine::queue::Queue;
use super::engine::text::Text;
#[cfg(not(without = "streams"))]
use super::{Chunks, Stream};
use super::{Condition, Input, Slice, Source, Spanned, Triples};

/// A lexer with the automaton `A`, the source `S`, tokens `T`, user state `X` and errors `E`.
///
/// It is an iterator of `Result<T, E>`. The aliases beside this module fill the parameters in.
pub struct Lexer<A, S, T, X, E> {
    /// The user state, which actions see as `yy.extra`.
    pub extra: X,
    pub(super) source: S,
    pub(super) cursor: Cursor,
    pub(super) queue: Waiting<T, E>,
    types: PhantomData<A>,
}

/// The items that actions have queued.
#[cfg(not(without = "queue"))]
pub type Waiting<T, E> = Queue<Result<T, E>>;
/// No action queues anything.
#[cfg(without = "queue")]
pub type Waiting<T, E> = PhantomData<fn() -> Result<T, E>>;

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
        self.source.0.part(self.cursor.token())
    }

    /// The input after the last item.
    #[cfg(without = "owned")]
    pub fn remainder(&self) -> &'input Input {
        &self.source.0[self.cursor.token().end..]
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
        Self::of_source(Stream::new(reader), extra)
    }

    /// Sets how many bytes a token may have, with what must be read to see where it ends. The
    /// default is 64 MiB.
    #[must_use]
    pub fn max_token(mut self, bytes: usize) -> Self {
        self.source.set_max_token(bytes);
        self
    }

    /// The text of the last item. Each byte that is not UTF-8 in text mode shows as `?`.
    #[inline(always)]
    pub fn slice(&self) -> &Input {
        super::source::Sealed::text(&self.source).part(self.cursor.token())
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
        Self::of_source(Stream::of_chunks(), extra)
    }

    /// Adds input. A chunk may end anywhere, even inside a character.
    pub fn push(&mut self, chunk: impl AsRef<[u8]>) {
        self.source.chunks().push(chunk.as_ref());
    }

    /// Says that no more input will come.
    pub fn finish(&mut self) {
        self.source.chunks().finish();
    }
}

impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E> {
    #[inline(always)]
    fn of_source(source: S, extra: X) -> Self {
        Lexer {
            extra,
            source,
            cursor: Cursor::new(),
            #[cfg(not(without = "queue"))]
            queue: Queue::new(),
            #[cfg(without = "queue")]
            queue: PhantomData,
            types: PhantomData,
        }
    }

    /// The bytes of the input that the last item covers.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.cursor.span(self.source.origin())
    }

    /// The line on which the last item starts, from 1.
    pub fn line(&self) -> usize {
        self.cursor.lines.place(self.source.text(), self.cursor.token().start).line
    }

    /// The column in which the last item starts, from 1: in characters, or bytes in bytes mode.
    pub fn column(&self) -> usize {
        self.cursor.lines.place(self.source.text(), self.cursor.token().start).column
    }

    /// The current start condition.
    #[inline(always)]
    pub fn condition(&self) -> Condition {
        self.cursor.condition()
    }

    /// Switches to a start condition.
    #[inline(always)]
    pub fn begin(&mut self, condition: Condition) {
        self.cursor.scanner.begin(condition as usize);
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

impl<A, S: Clone, T, X: Clone, E> Clone for Lexer<A, S, T, X, E>
where
    Waiting<T, E>: Clone,
{
    fn clone(&self) -> Self {
        let Lexer { extra, source, cursor, queue, types } = self;
        let (extra, source, cursor) = (extra.clone(), source.clone(), cursor.clone());
        Lexer { extra, source, cursor, queue: queue.clone(), types: *types }
    }
}

impl<A, S: Source, T, X, E> fmt::Debug for Lexer<A, S, T, X, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("span", &self.span()).field("condition", &self.condition());
        fields.finish_non_exhaustive()
    }
}
