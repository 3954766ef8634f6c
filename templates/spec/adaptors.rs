//! Iterators that give each item its position.

use core::ops::{Deref, DerefMut, Range};

use super::{Lexer, Source};

/// An iterator of each item with its span. It dereferences to the lexer.
#[derive(Clone, Debug)]
pub struct Spanned<L>(pub(super) L);

impl<A, S: Source, T, X, E> Iterator for Spanned<Lexer<A, S, T, X, E>>
where
    Lexer<A, S, T, X, E>: Iterator<Item = Result<T, E>>,
{
    type Item = (Result<T, E>, Range<usize>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.span()))
    }
}

impl<L> Deref for Spanned<L> {
    type Target = L;

    fn deref(&self) -> &L {
        &self.0
    }
}

impl<L> DerefMut for Spanned<L> {
    fn deref_mut(&mut self) -> &mut L {
        &mut self.0
    }
}

/// An iterator of `Result<(start, token, end), E>`.
#[derive(Clone, Debug)]
pub struct Triples<L>(pub(super) L);

impl<A, S: Source, T, X, E> Iterator for Triples<Lexer<A, S, T, X, E>>
where
    Lexer<A, S, T, X, E>: Iterator<Item = Result<T, E>>,
{
    type Item = Result<(usize, T, usize), E>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (item, span) = (self.0.next()?, self.0.span());
        Some(item.map(|token| (span.start, token, span.end)))
    }
}
