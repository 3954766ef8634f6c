//! The buffer, as the program that reads it sees it.

extern crate std;

use core::marker::PhantomData;
use core::ops::Range;
use std::vec::Vec;

use super::block::Block;
use super::builder::Builder;
use super::state::State;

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
    pub(super) relocate: fn(E, Range<usize>) -> E,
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

    /// The state of the lexer once it has yielded the items before this one. `index` may be `len()`.
    ///
    /// # Panics
    ///
    /// If it is more than that.
    #[track_caller]
    pub fn state_at(&self, index: usize) -> State {
        assert!(index <= self.len(), "a buffer of {} items has no item {}", self.len(), index);
        let before = index.checked_sub(1).map(|before| self.locate(before));
        before.map_or_else(State::default, |(block, index)| self.blocks[block].state(index))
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
        move_by(&mut self.firsts[later + 1..], added);
        if self.blocks.is_empty() {
            (self.blocks, self.bases) = (new.blocks, new.bases);
        } else {
            self.blocks.splice(old.clone(), new.blocks);
            self.bases.splice(old, new.bases);
        }
        move_by(&mut self.bases[later..], shift);
    }
}

/// `distance` wraps around if it is negative.
fn move_by(numbers: &mut [usize], distance: usize) {
    if distance != 0 {
        numbers.iter_mut().for_each(|number| *number = number.wrapping_add(distance));
    }
}

pub fn is_watcher<T, E>(block: &Block<T, E>) -> bool {
    block.overreach > NEAR || block.has_placed
}

impl<T: Clone, E: Clone, X> Clone for Buffer<T, E, X> {
    fn clone(&self) -> Self {
        let (blocks, bases, firsts) =
            (self.blocks.clone(), self.bases.clone(), self.firsts.clone());
        Buffer { blocks, bases, firsts, ..*self }
    }
}
