//! Reads the items of a buffer, in either direction.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Bound, Range, RangeBounds};

use super::super::engine::cold;
use super::run::{Borrowed, Run};
use super::tokens::Buffer;

impl<T: Clone, E: Clone, X> Buffer<T, E, X> {
    /// An item and its span.
    pub fn get(&self, index: usize) -> Option<(Result<T, E>, Range<usize>)> {
        self.iter().nth(index)
    }

    /// Each item with its span, as the lexer's `spanned` gives them. Skipping items takes no time.
    pub fn iter(&self) -> Iter<'_, T, E, X> {
        Iter(Items::new(self, 0..self.len()))
    }

    /// The items that overlap these bytes: each starts before their end, and ends after their start.
    pub fn range(&self, bytes: impl RangeBounds<usize>) -> Iter<'_, T, E, X> {
        let start = match bytes.start_bound() {
            Bound::Included(&start) => Some(start),
            Bound::Excluded(&before) => Some(before.saturating_add(1)),
            Bound::Unbounded => None,
        };
        let last = match bytes.end_bound() {
            Bound::Included(&last) => Some(last),
            Bound::Excluded(&end) => end.checked_sub(1),
            Bound::Unbounded => Some(usize::MAX),
        };
        let first = start.map_or(0, |start| {
            let earlier = Items::new(self, 0..self.count_starting_by(start));
            earlier.len() - earlier.rev().take_while(|(_, span)| span.end > start).count()
        });
        let end = last.map_or(0, |last| self.count_starting_by(last));
        Iter(Items::new(self, first..end.max(first)))
    }

    /// Each error with its span. The tokens between them take next to no time.
    pub fn iter_errors(&self) -> impl Iterator<Item = (E, Range<usize>)> + '_ {
        self.blocks.iter().zip(&self.bases).flat_map(move |(block, &base)| {
            block.errors.iter().map(move |(index, error)| {
                let span = block.span(*index, base);
                ((self.relocate)(error.clone(), span.clone()), span)
            })
        })
    }
}

impl<T: Clone + fmt::Debug, E: Clone + fmt::Debug, X> fmt::Debug for Buffer<T, E, X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'b, T: Clone, E: Clone, X> IntoIterator for &'b Buffer<T, E, X> {
    type Item = (Result<T, E>, Range<usize>);
    type IntoIter = Iter<'b, T, E, X>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// The items at some indices, which it does not clone.
struct Items<'b, T, E, X> {
    buffer: &'b Buffer<T, E, X>,
    front: Run<'b, T, E>,
    /// The indices between the two runs.
    middle: Range<usize>,
    back: Run<'b, T, E>,
}

impl<'b, T, E, X> Items<'b, T, E, X> {
    #[inline(always)]
    fn new(buffer: &'b Buffer<T, E, X>, indices: Range<usize>) -> Self {
        Items { buffer, front: Run::empty(), middle: indices, back: Run::empty() }
    }

    /// The indices of those that are left.
    #[inline(always)]
    fn indices(&self) -> Range<usize> {
        self.middle.start - self.front.cells.len()..self.middle.end + self.back.cells.len()
    }
}

impl<'b, T, E, X> Iterator for Items<'b, T, E, X> {
    type Item = Borrowed<'b, T, E>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.front.cells.len() == 0 {
            cold();
            let left = Some(self.indices()).filter(|left| !left.is_empty())?;
            (self.front, self.back) =
                (Run::around(self.buffer, left.start, left.clone()), Run::empty());
            self.middle = left.start + self.front.cells.len()..left.end;
        }
        self.front.next()
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices().size_hint()
    }
}

impl<T, E, X> DoubleEndedIterator for Items<'_, T, E, X> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<Self::Item> {
        if self.back.cells.len() == 0 {
            cold();
            let left = Some(self.indices()).filter(|left| !left.is_empty())?;
            (self.front, self.back) =
                (Run::empty(), Run::around(self.buffer, left.end - 1, left.clone()));
            self.middle = left.start..left.end - self.back.cells.len();
        }
        self.back.next_back()
    }
}

impl<T, E, X> ExactSizeIterator for Items<'_, T, E, X> {}

/// An iterator of the items of a [`Buffer`], each with its span.
pub struct Iter<'b, T, E, X>(Items<'b, T, E, X>);

#[inline(always)]
fn cloned<T: Clone, E: Clone, X>(
    buffer: &Buffer<T, E, X>,
    (item, span): Borrowed<'_, T, E>,
) -> (Result<T, E>, Range<usize>) {
    match item {
        Ok(token) => (Ok(token.clone()), span),
        Err(error) => (Err((buffer.relocate)(error.clone(), span.clone())), span),
    }
}

impl<T: Clone, E: Clone, X> Iterator for Iter<'_, T, E, X> {
    type Item = (Result<T, E>, Range<usize>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some(cloned(self.0.buffer, self.0.next()?))
    }

    fn nth(&mut self, count: usize) -> Option<Self::Item> {
        let left = self.0.indices();
        self.0 = Items::new(self.0.buffer, left.start + count.min(left.len())..left.end);
        self.next()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<T: Clone, E: Clone, X> DoubleEndedIterator for Iter<'_, T, E, X> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<Self::Item> {
        Some(cloned(self.0.buffer, self.0.next_back()?))
    }

    fn nth_back(&mut self, count: usize) -> Option<Self::Item> {
        let left = self.0.indices();
        self.0 = Items::new(self.0.buffer, left.start..left.end - count.min(left.len()));
        self.next_back()
    }
}

impl<T: Clone, E: Clone, X> ExactSizeIterator for Iter<'_, T, E, X> {}

impl<T: Clone, E: Clone, X> FusedIterator for Iter<'_, T, E, X> {}

impl<T, E, X> Clone for Iter<'_, T, E, X> {
    fn clone(&self) -> Self {
        Iter(Items::new(self.0.buffer, self.0.indices()))
    }
}

impl<T, E, X> fmt::Debug for Iter<'_, T, E, X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Iter").finish_non_exhaustive()
    }
}
