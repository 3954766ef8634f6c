//! About a thousand tokens, whose positions count from the first. An edit before them moves only that.

extern crate std;

use core::ops::Range;
use std::vec::Vec;

use super::snapshots::Snapshot;
use super::state::State;
use super::step::Quirks;

/// The end of a token that does not fit 16 bits. Such a token has a block to itself.
pub const LONG: usize = u16::MAX as usize;

#[derive(Clone)]
pub struct Cell<T> {
    pub start: u16,
    pub end: u16,
    /// A place in `states`.
    #[cfg(not(without = "conditions"))]
    pub state: u16,
    /// An error is kept apart.
    pub token: Option<T>,
}

impl<T> Cell<T> {
    #[inline(always)]
    pub fn span(&self, base: usize, long_end: usize) -> Range<usize> {
        let end = if self.end as usize == LONG { long_end } else { self.end as usize };
        // The base of a block that is being moved to the left can wrap around.
        base.wrapping_add(self.start.into())..base.wrapping_add(end)
    }
}

/// Something about a few items of a block, each by its index, and in their order.
pub type Sparse<V> = Vec<(usize, V)>;

/// What belongs to the items at these indices.
#[inline]
pub fn within<V>(values: &[(usize, V)], indices: Range<usize>) -> &[(usize, V)] {
    let count_before = |index| values.partition_point(|value| value.0 < index);
    &values[count_before(indices.start)..count_before(indices.end)]
}

/// Cuts off what belongs to the items from `index` on.
fn split_off<V>(values: &mut Sparse<V>, index: usize) -> Sparse<V> {
    let first = values.partition_point(|value| value.0 < index);
    values.drain(first..).map(|(old, value)| (old - index, value)).collect()
}

/// Adds what belongs to items that come after `count` others.
fn append<V>(values: &mut Sparse<V>, more: Sparse<V>, count: usize) {
    values.extend(more.into_iter().map(|(old, value)| (old + count, value)));
}

#[derive(Clone)]
pub struct Block<T, E> {
    pub cells: Vec<Cell<T>>,
    pub errors: Sparse<E>,
    pub notes: Sparse<Quirks>,
    /// The user state after some items.
    pub snapshots: Sparse<Snapshot>,
    #[cfg(not(without = "conditions"))]
    pub states: Vec<State>,
    /// The true end of a `LONG` token.
    pub long_end: usize,
    /// The most that any token overreaches.
    pub overreach: usize,
    pub has_placed: bool,
}

impl<T, E> Block<T, E> {
    pub const fn new() -> Self {
        Block {
            cells: Vec::new(),
            errors: Vec::new(),
            notes: Vec::new(),
            snapshots: Vec::new(),
            #[cfg(not(without = "conditions"))]
            states: Vec::new(),
            long_end: 0,
            overreach: 0,
            has_placed: false,
        }
    }

    /// The span of a token, if the block starts at `base`.
    #[inline]
    pub fn span(&self, index: usize, base: usize) -> Range<usize> {
        self.cells[index].span(base, self.long_end)
    }

    #[inline]
    pub fn quirks(&self, index: usize) -> Quirks {
        let found = self.notes.binary_search_by_key(&index, |note| note.0);
        found.map_or(Quirks::default(), |place| self.notes[place].1)
    }

    #[inline]
    pub fn state(&self, index: usize) -> State {
        #[cfg(not(without = "conditions"))]
        return self.states[self.cells[index].state as usize].clone();
        #[cfg(without = "conditions")]
        return State::default();
    }

    /// The place of a state in `states`, to which it is added unless it was one of the last.
    #[cfg(not(without = "conditions"))]
    #[inline]
    pub fn intern(&mut self, state: &State) -> u16 {
        let mut recent = self.states.iter().enumerate().rev().take(16);
        let known = recent.find(|(_, other)| *other == state).map(|(index, _)| index);
        known.unwrap_or_else(|| {
            self.states.push(state.clone());
            self.states.len() - 1
        }) as u16
    }

    /// Cuts the tokens from `index` on off, as a block with the same base.
    pub fn split_off(&mut self, index: usize) -> Self {
        Block {
            cells: self.cells.split_off(index),
            errors: split_off(&mut self.errors, index),
            notes: split_off(&mut self.notes, index),
            snapshots: split_off(&mut self.snapshots, index),
            #[cfg(not(without = "conditions"))]
            states: self.states.clone(),
            long_end: if index == 0 { core::mem::take(&mut self.long_end) } else { 0 },
            ..Block::new()
        }
    }

    /// Adds the tokens of a block whose base is `distance` further on.
    pub fn append(&mut self, mut other: Self, distance: u16) {
        let count = self.cells.len();
        append(&mut self.errors, other.errors, count);
        append(&mut self.notes, other.notes, count);
        append(&mut self.snapshots, other.snapshots, count);
        #[cfg(not(without = "conditions"))]
        let mut places = std::vec![None; other.states.len()];
        for cell in &mut other.cells {
            (cell.start, cell.end) =
                (cell.start.wrapping_add(distance), cell.end.wrapping_add(distance));
            #[cfg(not(without = "conditions"))]
            {
                let state = &other.states[cell.state as usize];
                cell.state = *places[cell.state as usize].get_or_insert_with(|| self.intern(state));
            }
        }
        self.cells.reserve_exact(other.cells.len());
        self.cells.append(&mut other.cells);
    }
}
