//! Packs tokens into blocks.

extern crate std;

use core::mem;
use std::vec::Vec;

use super::block::{Block, Cell, Note, LONG};
use super::step::{Entry, Quirks};

/// How many tokens a block has room for at first.
pub const CAPACITY: usize = 1024;

pub struct Builder<T, E> {
    pub blocks: Vec<Block<T, E>>,
    /// For each block, where its positions count from.
    pub bases: Vec<usize>,
    /// The block that is being filled, and its base.
    pub open: Block<T, E>,
    pub base: usize,
    capacity: usize,
}

impl<T, E> Builder<T, E> {
    pub const fn new(capacity: usize) -> Self {
        Builder { blocks: Vec::new(), bases: Vec::new(), open: Block::new(), base: 0, capacity }
    }

    /// Opens another block at `start`, unless this one can take `count` tokens between there and `end`.
    #[inline(always)]
    pub fn make_room(&mut self, count: usize, start: usize, end: usize) {
        let room = self.open.cells.capacity() - self.open.cells.len();
        if room < count || !self.spans(start, end) {
            self.close();
            (self.open.cells, self.base) = (Vec::with_capacity(self.capacity), start);
        }
    }

    #[inline(always)]
    pub fn push(&mut self, Entry { item, span, state, quirks, .. }: Entry<T, E>) {
        self.make_room(1, span.start, span.end);
        let (block, end) = (&mut self.open, span.end - self.base);
        if end >= LONG {
            block.long_end = end;
        }
        let (token, error) =
            item.map_or_else(|error| (None, Some(error)), |token| (Some(token), None));
        if error.is_some() || quirks != Quirks::default() {
            block.notes.push(Note { index: block.cells.len(), quirks, error });
        }
        let cell = Cell {
            start: (span.start - self.base) as u16,
            end: end.min(LONG) as u16,
            #[cfg(not(without = "conditions"))]
            state: block.intern(state),
            token,
        };
        block.cells.push(cell);
    }

    /// Goes on with a block that was closed.
    pub fn reopen(&mut self, block: Block<T, E>, base: usize) {
        (self.open, self.base) = (block, base);
        // The states of tokens that are gone stay in a block, so it cannot be edited for ever.
        #[cfg(not(without = "conditions"))]
        if self.open.states.len() > 4 * CAPACITY {
            self.close();
        }
    }

    /// Adds the tokens of a block, whose base may have wrapped below 0, to the open one if they fit.
    pub fn append(&mut self, block: Block<T, E>, base: usize) {
        let Some(first) = block.cells.iter().map(|cell| cell.start).min() else { return };
        if block.long_end > 0 {
            self.close();
            return self.reopen(block, base);
        }
        let last = block.cells.iter().map(|cell| cell.end).max().unwrap_or(first);
        let [start, end] = [first, last].map(|position| base.wrapping_add(position.into()));
        if !self.spans(start, end) || self.open.cells.len() + block.cells.len() > 2 * CAPACITY {
            self.close();
            self.base = start;
        }
        self.open.append(block, base.wrapping_sub(self.base) as u16);
    }

    /// Whether the open block can hold the positions from `start` to `end`.
    #[inline(always)]
    fn spans(&self, start: usize, end: usize) -> bool {
        start >= self.base && end - self.base < LONG && self.open.long_end == 0
    }

    /// Adds the open block to the others, unless it is empty.
    pub fn close(&mut self) {
        let mut block = mem::replace(&mut self.open, Block::new());
        if !block.cells.is_empty() {
            if block.cells.len() < block.cells.capacity() / 8 * 7 {
                block.cells.shrink_to_fit();
            }
            block.overreach =
                block.notes.iter().map(|note| note.quirks.overreach).max().unwrap_or(0);
            block.has_placed = block.notes.iter().any(|note| note.quirks.is_placed);
            self.blocks.push(block);
            self.bases.push(self.base);
        }
    }
}
