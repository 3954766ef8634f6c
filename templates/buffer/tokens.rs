//! The buffer, as the program that reads it sees it.

extern crate std;

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;
use core::slice;
use std::vec::Vec;

use super::super::engine::cold;
use super::block::{Block, Cell};
use super::builder::Builder;

/// Tokens that overreach by no more than this are found near an edit, with no search of all blocks.
pub const NEAR: usize = 64;

/// The items of a whole input, with their spans: tokens `T` and errors `E`, of a lexer with the user
/// state `X`. It does not borrow the input, unless the tokens do.
pub struct Buffer<T, E = (), X = ()> {
    pub(super) blocks: Vec<Block<T, E>>,
    /// For each block, where its positions count from.
    pub(super) bases: Vec<usize>,
    /// For each block, and one more, how many tokens come before it.
    pub(super) firsts: Vec<usize>,
    /// How many blocks an edit anywhere may bear on.
    pub(super) watchers: usize,
    pub(super) input_length: usize,
    /// Whether what was skipped after the last item depends on where it is.
    pub(super) is_tail_placed: bool,
    /// Gives an error the span that it has now.
    relocate: fn(E, Range<usize>) -> E,
    extras: PhantomData<fn() -> X>,
}

impl<T, E, X> Buffer<T, E, X> {
    pub(super) fn new(input_length: usize, relocate: fn(E, Range<usize>) -> E) -> Self {
        let (blocks, bases, mut firsts) = (Vec::new(), Vec::new(), Vec::with_capacity(2));
        firsts.push(0);
        Buffer {
            blocks,
            bases,
            firsts,
            watchers: 0,
            input_length,
            is_tail_placed: false,
            relocate,
            extras: PhantomData,
        }
    }

    /// How many items there are.
    pub fn len(&self) -> usize {
        self.firsts[self.blocks.len()]
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.blocks.is_empty()
    }

    /// The index of the item that covers the byte at `offset`, unless that byte was skipped.
    pub fn index_at(&self, offset: usize) -> Option<usize> {
        let index = self.count_starting_by(offset).checked_sub(1)?;
        (offset < self.span(index).end).then_some(index)
    }

    /// How many items start at or before `offset`.
    pub(super) fn count_starting_by(&self, offset: usize) -> usize {
        let Some(block) = self.bases.partition_point(|&base| base <= offset).checked_sub(1) else {
            return 0;
        };
        let (cells, distance) = (&self.blocks[block].cells, offset - self.bases[block]);
        self.firsts[block] + cells.partition_point(|cell| cell.start as usize <= distance)
    }

    /// The block of an item, and its place there.
    pub(super) fn locate(&self, index: usize) -> (usize, usize) {
        let block = self.firsts[..self.blocks.len()]
            .partition_point(|&first| first <= index)
            .saturating_sub(1);
        (block, index - self.firsts[block])
    }

    pub(super) fn span(&self, index: usize) -> Range<usize> {
        let (block, index) = self.locate(index);
        self.blocks[block].span(index, self.bases[block])
    }

    /// Puts the blocks of `new` in the place of some that were taken apart, and moves the later ones.
    pub(super) fn splice(&mut self, old: Range<usize>, mut new: Builder<T, E>, shift: usize) {
        new.close();
        self.watchers += new.blocks.iter().filter(|block| is_watcher(block)).count();
        let (mut total, later) = (self.firsts[old.start], old.start + new.blocks.len());
        let old_total = self.firsts[old.end];
        let totals = new.blocks.iter().map(|block| {
            total += block.cells.len();
            total
        });
        self.firsts.splice(old.start + 1..old.end + 1, totals);
        let added = self.firsts[later].wrapping_sub(old_total);
        self.firsts[later + 1..].iter_mut().for_each(|first| *first = first.wrapping_add(added));
        if self.blocks.is_empty() {
            (self.blocks, self.bases) = (new.blocks, new.bases);
        } else {
            self.blocks.splice(old.clone(), new.blocks);
            self.bases.splice(old, new.bases);
        }
        self.bases[later..].iter_mut().for_each(|base| *base = base.wrapping_add(shift));
    }
}

pub fn is_watcher<T, E>(block: &Block<T, E>) -> bool {
    block.overreach > NEAR || block.has_placed
}

impl<T: Clone, E: Clone, X> Buffer<T, E, X> {
    /// An item and its span.
    pub fn get(&self, index: usize) -> Option<(Result<T, E>, Range<usize>)> {
        self.iter().nth(index)
    }

    /// Each item with its span, as the lexer's `spanned` gives them. Skipping items takes no time.
    pub fn iter(&self) -> Iter<'_, T, E, X> {
        Iter { buffer: self, next_block: 0, cells: [].iter(), errors: &[], base: 0, long_end: 0 }
    }
}

impl<T: Clone, E: Clone, X> Clone for Buffer<T, E, X> {
    fn clone(&self) -> Self {
        let (blocks, bases, firsts) =
            (self.blocks.clone(), self.bases.clone(), self.firsts.clone());
        Buffer { blocks, bases, firsts, ..*self }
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

/// An iterator of the items of a [`Buffer`], each with its span.
pub struct Iter<'b, T, E, X> {
    buffer: &'b Buffer<T, E, X>,
    next_block: usize,
    /// What is left of the current block.
    cells: slice::Iter<'b, Cell<T>>,
    errors: &'b [(usize, E)],
    base: usize,
    long_end: usize,
}

impl<T, E, X> Iter<'_, T, E, X> {
    /// Goes to an item of a block, if there is such a block.
    #[inline(always)]
    fn enter(&mut self, number: usize, index: usize) -> Option<()> {
        let block = self.buffer.blocks.get(number)?;
        (self.next_block, self.cells) = (number + 1, block.cells[index..].iter());
        self.errors = &block.errors[block.errors.partition_point(|error| error.0 < index)..];
        (self.base, self.long_end) = (self.buffer.bases[number], block.long_end);
        Some(())
    }
}

impl<T: Clone, E: Clone, X> Iterator for Iter<'_, T, E, X> {
    type Item = (Result<T, E>, Range<usize>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let cell = match self.cells.next() {
            Some(cell) => cell,
            None => {
                cold();
                self.enter(self.next_block, 0)?;
                self.cells.next()?
            }
        };
        let span = cell.span(self.base, self.long_end);
        if let Some(token) = &cell.token {
            return Some((Ok(token.clone()), span));
        }
        let ((_, error), later) = self.errors.split_first()?;
        self.errors = later;
        Some((Err((self.buffer.relocate)(error.clone(), span.clone())), span))
    }

    fn nth(&mut self, count: usize) -> Option<Self::Item> {
        let left = self.len();
        if count >= left {
            (self.next_block, self.cells) = (self.buffer.blocks.len(), [].iter());
            return None;
        }
        let (number, index) = self.buffer.locate(self.buffer.len() - left + count);
        self.enter(number, index)?;
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.buffer.len() - self.buffer.firsts[self.next_block] + self.cells.len();
        (left, Some(left))
    }
}

impl<T: Clone, E: Clone, X> ExactSizeIterator for Iter<'_, T, E, X> {}

impl<T: Clone, E: Clone, X> FusedIterator for Iter<'_, T, E, X> {}

impl<T, E, X> Clone for Iter<'_, T, E, X> {
    fn clone(&self) -> Self {
        Iter { cells: self.cells.clone(), ..*self }
    }
}

impl<T, E, X> fmt::Debug for Iter<'_, T, E, X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Iter").finish_non_exhaustive()
    }
}
