//! Packs tokens into blocks.

extern crate std;

use core::mem;
use std::vec::Vec;

use super::block::{Block, Cell, Note, LONG};
use super::step::{Entry, Quirks};

/// How many tokens a block has room for at first.
pub const CAPACITY: usize = 1024;

/// A block keeps the states of skipped matches, and of tokens that are gone, so those need a limit too.
#[cfg(not(without = "conditions"))]
const MAX_STATES: usize = 4 * CAPACITY;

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

    /// Opens another block at `start`, unless this one can take a token between there and `end`.
    #[inline(always)]
    pub fn make_room(&mut self, start: usize, end: usize) {
        let is_full = self.open.cells.capacity() == self.open.cells.len();
        #[cfg(not(without = "conditions"))]
        let is_full = is_full || self.open.states.len() > MAX_STATES;
        if is_full || !self.spans(start, end) {
            self.open_at(start);
        }
    }

    #[cold]
    #[inline(never)]
    fn open_at(&mut self, start: usize) {
        self.close();
        (self.open.cells, self.base) = (Vec::with_capacity(self.capacity), start);
    }

    /// Adds an item that is not there yet. Each copy of a large token that was just written stalls the
    /// processor, so it is to be moved only once, to its place.
    #[inline(always)]
    pub fn reserve(&mut self, Entry { span, state, quirks, .. }: Entry, is_error: bool) {
        self.make_room(span.start, span.end);
        let (block, end) = (&mut self.open, span.end - self.base);
        if end >= LONG {
            block.long_end = end;
        }
        if is_error || quirks != Quirks::default() {
            block.notes.push(Note { index: block.cells.len(), quirks, error: None });
        }
        let (start, end) = ((span.start - self.base) as u16, end.min(LONG) as u16);
        #[cfg(not(without = "conditions"))]
        let state = block.intern(state);
        // With this test, which never fails, the compiler builds the cell in place.
        if block.cells.len() < block.cells.capacity() {
            block.cells.push(Cell {
                start,
                end,
                #[cfg(not(without = "conditions"))]
                state,
                token: None,
            });
        }
    }

    /// Fills in the item that was reserved last.
    #[inline(always)]
    pub fn put_token(&mut self, token: T) {
        if let Some(cell) = self.open.cells.last_mut() {
            // It replaces `None`, which an assignment would test for.
            mem::forget(cell.token.replace(token));
        }
    }

    #[inline(always)]
    pub fn put_error(&mut self, error: E) {
        if let Some(note) = self.open.notes.last_mut() {
            note.error = Some(error);
        }
    }

    /// Goes on with a block that was closed.
    pub fn reopen(&mut self, block: Block<T, E>, base: usize) {
        (self.open, self.base) = (block, base);
        #[cfg(not(without = "conditions"))]
        if self.open.states.len() > MAX_STATES {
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
