//! Packs tokens into blocks.

extern crate std;

use core::mem;
use core::ops::Range;
use std::vec::Vec;

use super::super::runtime::place::Place;
use super::block::{Block, Cell, LONG};
use super::snapshots::Snapshot;
#[cfg(not(without = "conditions"))]
use super::state::State;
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
    /// The state after the next item, and its place among those of the open block.
    #[cfg(not(without = "conditions"))]
    pub state: State,
    #[cfg(not(without = "conditions"))]
    pub state_index: u16,
    capacity: usize,
}

impl<T, E> Builder<T, E> {
    pub fn new(capacity: usize) -> Self {
        Builder {
            blocks: Vec::new(),
            bases: Vec::new(),
            open: Block::new(),
            base: 0,
            #[cfg(not(without = "conditions"))]
            state: State::default(),
            #[cfg(not(without = "conditions"))]
            state_index: 0,
            capacity,
        }
    }

    #[inline(always)]
    fn has_room(&self, start: usize, end: usize) -> bool {
        self.open.cells.len() < self.open.cells.capacity() && self.spans(start, end)
    }

    /// Opens another block at `start`, unless this one can take a token between there and `end`.
    #[inline(always)]
    pub fn make_room(&mut self, start: usize, end: usize) {
        let is_full = !self.has_room(start, end);
        #[cfg(not(without = "conditions"))]
        let is_full = is_full || self.open.states.len() > MAX_STATES;
        if is_full {
            self.open_at(start);
        }
    }

    #[cold]
    #[inline(never)]
    fn open_at(&mut self, start: usize) {
        self.close();
        (self.open.cells, self.base) = (Vec::with_capacity(self.capacity), start);
        #[cfg(not(without = "conditions"))]
        self.enter(self.state.clone());
    }

    #[cfg(not(without = "conditions"))]
    #[inline]
    pub fn enter(&mut self, state: State) {
        (self.state_index, self.state) = (self.open.intern(&state), state);
    }

    /// Whether an item with no quirks, after which the lexer is at `place`, needs no `prepare`.
    #[inline(always)]
    pub fn is_ready_for<F>(&self, span: Range<usize>, place: &Place<F>) -> bool {
        let is_ready = self.has_room(span.start, span.end);
        #[cfg(not(without = "conditions"))]
        let is_ready = is_ready && self.state.is_that_of(place);
        is_ready
    }

    /// Stores all about the next item but for what `put` gets.
    #[inline(always)]
    pub fn prepare(&mut self, Entry { span, state, quirks }: Entry) {
        self.make_room(span.start, span.end);
        #[cfg(not(without = "conditions"))]
        self.enter(state);
        let (block, end) = (&mut self.open, span.end - self.base);
        if end >= LONG {
            block.long_end = end;
        }
        if quirks != Quirks::default() {
            block.notes.push((block.cells.len(), quirks));
        }
    }

    #[inline(always)]
    pub fn put(&mut self, span: Range<usize>, item: Result<T, E>) {
        let Block { cells, errors, .. } = &mut self.open;
        let token = item.map_err(|error| errors.push((cells.len(), error))).ok();
        // With this test, which never fails, the compiler builds the cell in place.
        if cells.len() < cells.capacity() {
            cells.push(Cell {
                start: (span.start - self.base) as u16,
                end: (span.end - self.base).min(LONG) as u16,
                #[cfg(not(without = "conditions"))]
                state: self.state_index,
                token,
            });
        }
    }

    /// The block with the last item, and its base.
    fn last_block(&mut self) -> Option<(&mut Block<T, E>, usize)> {
        match self.open.cells.is_empty() {
            true => self.blocks.last_mut().zip(self.bases.last().copied()),
            false => Some((&mut self.open, self.base)),
        }
    }

    /// The end of the last item, unless that is tied to the next.
    pub fn loose_end(&mut self) -> Option<usize> {
        let (block, base) = self.last_block()?;
        let index = block.cells.len() - 1;
        let is_tied = block.notes.last().is_some_and(|note| note.0 == index && note.1.is_tied);
        (!is_tied).then(|| block.span(index, base).end)
    }

    /// Notes the user state after the last item.
    pub fn attach(&mut self, snapshot: Snapshot) {
        if let Some((block, _)) = self.last_block() {
            block.snapshots.push((block.cells.len() - 1, snapshot));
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
            let quirks = || block.notes.iter().map(|(_, quirks)| quirks);
            let overreach = quirks().map(|quirks| quirks.overreach).max().unwrap_or(0);
            (block.has_placed, block.overreach) = (quirks().any(|it| it.is_placed), overreach);
            self.blocks.push(block);
            self.bases.push(self.base);
        }
    }
}
