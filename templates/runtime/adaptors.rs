//! Iterators that give each item its position.

use core::ops::{Deref, DerefMut, Range};

/// A lexer of any kind.
pub trait Located: Iterator {
    fn last_span(&self) -> Range<usize>;
}

// These two are public in a derive, which drops the comments of the run time.
#[doc = "An iterator of each item with its span. It dereferences to the lexer."]
#[derive(Clone, Debug)]
pub struct Spanned<L>(pub(in super::super) L);

#[doc = "An iterator of `Result<(start, token, end), E>`. It dereferences to the lexer."]
#[derive(Clone, Debug)]
pub struct Triples<L>(pub(in super::super) L);

impl<L: Located> Iterator for Spanned<L> {
    type Item = (L::Item, Range<usize>);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.last_span()))
    }
}

impl<T, E, L: Located<Item = Result<T, E>>> Iterator for Triples<L> {
    type Item = Result<(usize, T, usize), E>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let (item, span) = (self.0.next()?, self.0.last_span());
        Some(item.map(|token| (span.start, token, span.end)))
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

impl<L> Deref for Triples<L> {
    type Target = L;

    fn deref(&self) -> &L {
        &self.0
    }
}

impl<L> DerefMut for Triples<L> {
    fn deref_mut(&mut self) -> &mut L {
        &mut self.0
    }
}
