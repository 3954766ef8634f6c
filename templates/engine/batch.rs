//! Tokens that were found ahead of their use, by a sweep or by the lanes.
//!
//! They are right for as long as no action moves the position or changes the condition. When one
//! does, or a token is unsure, the batch is detached and the scanner plans anew.

extern crate std;

use std::boxed::Box;
use std::vec::Vec;

use super::access::item;
use super::block::Block;
use super::lanes::BLOCK;
use super::pace::{Rest, SHORT_SWEEP};
use super::quick::Found;
use super::sweep::{self, SWEEP};
use super::tables::{Automaton, Outcome};

/// How far the scanner goes in another condition, within a block, before it plans again.
const EXCURSION: usize = 512;

/// The bytes of the first rest after a sweep that was too short.
const SWEEP_REST: usize = 32;

/// A token, with positions that count from the start of its batch.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub struct Entry {
    pub span: [u16; 2],
    pub outcome: u16,
}

/// What fills the list until a sweep or a block writes there.
const BLANK: Entry = Entry { span: [0, 0], outcome: Outcome::UNSURE.0 as u16 };

pub struct Batch {
    /// The entries from `next` up to `stop` are still to be delivered.
    next: usize,
    stop: usize,
    /// The position from which they count.
    base: usize,
    /// Where the last block ends.
    block_end: usize,
    /// Those of a sweep, and after them those of a block.
    entries: Vec<Entry>,
    plans: Option<Box<Plans>>,
}

#[derive(Default)]
struct Plans {
    /// How many entries the last sweep made, if nothing has come after it.
    swept: usize,
    /// The outcomes whose actions have been seen to detach a batch.
    stops: u64,
    sweep_rest: Rest,
    block: Option<Box<Block>>,
}

impl Batch {
    #[inline(always)]
    pub const fn new() -> Batch {
        Batch { next: 0, stop: 0, base: 0, block_end: 0, entries: Vec::new(), plans: None }
    }

    /// The next token that is not skipped.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<Found> {
        if self.next >= self.stop {
            return None;
        }
        let Entry { span: [start, end], outcome } = item(&self.entries, self.next);
        self.next += 1;
        let (start, end) = (self.base + usize::from(start), self.base + usize::from(end));
        Some(Found { start, end, outcome: Outcome(outcome.into()) })
    }

    #[inline(always)]
    pub fn detach(&mut self) {
        self.stop = 0;
    }

    /// Whether the lanes may have walked over this position.
    #[inline(always)]
    pub fn covers(&self, position: usize) -> bool {
        position < self.block_end
    }

    /// Attaches at `position`, which is within the input, if that is worth it. Returns how far the
    /// scanner should go a token at a time before asking again, which is 0 once attached.
    pub fn plan(
        &mut self,
        automaton: impl Automaton,
        input: &[u8],
        position: usize,
        condition: usize,
    ) -> usize {
        if position == 0 {
            return 1;
        }
        let plans = self.plans.get_or_insert_with(Box::default);
        let next = self.next;
        (self.next, self.stop) = (0, 0);
        if (1..core::mem::take(&mut plans.swept)).contains(&next) {
            plans.stops |= sweep::bit(Outcome(self.entries[next - 1].outcome.into()));
        }
        if let Some(block) = plans.block.as_mut().filter(|_| next > SWEEP) {
            block.resume_at(next - SWEEP);
        }

        let is_resting = plans.block.as_mut().is_some_and(|block| !block.is_due(position));
        if !is_resting && condition == 0 && input.len() - position >= BLOCK {
            if let Some(table) = automaton.lane_cache().offer_block(automaton.tables()) {
                self.entries.resize(SWEEP + BLOCK, BLANK);
                let block = plans.block.get_or_insert_with(Block::boxed);
                block.fill(table, input, position, &mut self.entries[SWEEP..]);
                self.block_end = position + BLOCK;
            }
        }
        if let Some(block) = plans.block.as_mut().filter(|block| block.covers(position)) {
            if condition != 0 {
                return position + EXCURSION;
            }
            let Some(left) = block.attach(position, &self.entries[SWEEP..]) else {
                return position + 1;
            };
            (self.next, self.stop, self.base) =
                (SWEEP + left.start, SWEEP + left.end, block.start());
            return 0;
        }

        if let Some(until) = plans.sweep_rest.lasts_beyond(position) {
            return until;
        }
        if self.entries.is_empty() {
            self.entries.resize(SWEEP, BLANK);
        }
        let Some(entries) = self.entries.first_chunk_mut() else { return position + 1 };
        self.base = position - 1;
        plans.swept = sweep::sweep(automaton, condition, &input[self.base..], plans.stops, entries);
        plans.sweep_rest.judge(plans.swept > SHORT_SWEEP, position, SWEEP_REST);
        self.stop = plans.swept;
        0
    }

    /// Forgets all tokens, because the first `count` bytes of the input are dropped.
    pub fn shift(&mut self, count: usize) {
        (self.stop, self.block_end) = (0, 0);
        if let Some(plans) = &mut self.plans {
            plans.sweep_rest.shift(count);
            plans.block.iter_mut().for_each(|block| block.shift(count));
        }
    }
}
