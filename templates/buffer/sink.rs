//! Turns the matches that a sweep finds into items.

extern crate std;

use core::mem;
use core::ops::Range;
use std::vec::Vec;

use super::super::engine::outcome::{Found, Numbering, Outcome};
use super::super::runtime::scan::Scan;
use super::block::{Cell, LONG};
use super::builder::CAPACITY;
use super::debt::Debt;
use super::job::Job;
use super::step::Buffered;

/// Where more than every other item needs the lexer, its own loop is faster than any sweep.
type Calls = Debt<2, 24>;

/// The open block of a job. It is a local copy, which the compiler need not keep in memory.
pub struct Sink<'s, 'i, L: Buffered> {
    pub job: &'s mut Job<'i, L>,
    numbering: Numbering,
    cells: Vec<Cell<L::Token>>,
    base: usize,
    calls: Calls,
    #[cfg(not(without = "conditions"))]
    state: u16,
}

impl<'i, L: Buffered> Job<'i, L> {
    /// Lets `work` add items. It returns where they end, unless the lexer was the last to move.
    #[inline(always)]
    pub fn sweep(
        &mut self,
        numbering: Numbering,
        work: impl FnOnce(&mut Sink<'_, 'i, L>) -> Option<usize>,
    ) {
        let mut sink = Sink {
            job: self,
            numbering,
            cells: Vec::new(),
            base: 0,
            calls: Calls::default(),
            #[cfg(not(without = "conditions"))]
            state: 0,
        };
        sink.open();
        let end = work(&mut sink);
        sink.close();
        if let Some(end) = end {
            self.lexer.cursor().place.seek(end..end);
        }
    }
}

impl<L: Buffered> Sink<'_, '_, L> {
    #[inline(always)]
    fn open(&mut self) {
        let (place, builder) = (&self.job.lexer.cursor().place, &mut self.job.builder);
        builder.make_room(place.end, place.end);
        #[cfg(not(without = "conditions"))]
        {
            if !builder.state.is_that_of(place) {
                builder.enter(super::state::State::of(place));
            }
            self.state = builder.state_index;
        }
        self.base = builder.base;
        hand_over(&mut builder.open.cells, &mut self.cells);
    }

    #[inline(always)]
    fn close(&mut self) {
        hand_over(&mut self.cells, &mut self.job.builder.open.cells);
    }

    /// How many items there are, if all blocks before the open one are full.
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.job.builder.blocks.len() * CAPACITY + self.cells.len()
    }

    /// Takes a match whose span counts from `origin`, if its token needs no code and fits the block.
    #[inline(always)]
    pub fn push(&mut self, outcome: Outcome, origin: usize, span: Range<usize>) -> bool {
        let Some(rule) = self.numbering.constant_of(outcome) else { return false };
        let offset = origin.wrapping_sub(self.base);
        let [start, end] = [offset.wrapping_add(span.start), offset.wrapping_add(span.end)];
        // With the second test the compiler leaves out the code that would grow the list.
        if end >= LONG || self.cells.len() == self.cells.capacity() {
            return false;
        }
        let span = origin + span.start..origin + span.end;
        let token @ Some(_) = self.job.lexer.constant(rule, span) else { return false };
        self.cells.push(Cell {
            start: start as u16,
            end: end as u16,
            #[cfg(not(without = "conditions"))]
            state: self.state,
            token,
        });
        true
    }

    /// Leaves an outcome to the lexer. Returns its place after that, if it is free to go on.
    #[inline(always)]
    pub fn run(&mut self, Found { start, end, outcome }: Found) -> Option<(usize, usize)> {
        let error = (outcome.0 == Outcome::UNMATCHED.0).then_some(Scan::Unmatched);
        let scan = self.numbering.number(outcome).map(Scan::Token).or(error);
        self.close();
        self.job.lexer.cursor().place.seek(start..if scan.is_some() { end } else { start });
        self.job.advance(scan, 0);
        self.open();
        let place = self.job.place();
        self.job.is_call_bound = !self.calls.add(self.count());
        let can_go_on = self.job.is_free()
            && !self.job.has_ended
            && (start + 1..self.job.input.len()).contains(&place.0);
        (can_go_on && !self.job.is_call_bound).then_some(place)
    }

    /// Takes what the branches have found in a condition. Returns where the next token starts, if the
    /// sweep can go on there.
    #[inline(always)]
    pub fn take(&mut self, found: Found, condition: usize) -> Option<usize> {
        let Found { start, end, outcome } = found;
        // What ends with the input has to be tied to that end, which only the lexer does.
        let is_inside = end < self.job.input.len();
        if is_inside && (self.push(outcome, start, 0..end - start) || outcome == Outcome::SKIP) {
            return Some(end);
        }
        let outcome = if is_inside { outcome } else { Outcome::RETRY };
        let (position, next) = self.run(Found { outcome, ..found })?;
        (next == condition).then_some(position)
    }
}

/// Moves a list to the place of one that has no memory, with no test of that.
#[inline(always)]
fn hand_over<T>(from: &mut Vec<T>, to: &mut Vec<T>) {
    mem::forget(mem::replace(to, mem::take(from)));
}
