//! Delivers the tokens that the lanes found, for as long as the scanner stays on their path.
//!
//! The lanes assume the initial condition, and that no action moves the position. When one does, or
//! a token is unsure, the batch is detached. The quick path then goes on until it stands on a mark
//! again, from where the lanes' tokens are right once more.

extern crate std;

use std::boxed::Box;

use super::access::item;
use super::block::Block;
use super::lanes::BLOCK;
use super::pace::{Pace, SAMPLE};
use super::tables::{Automaton, Outcome};

/// How far the quick path goes in another condition before the lanes are considered again.
const RETRY_DISTANCE: usize = 1024;

pub struct Batch {
    /// The tokens from `next` up to `stop` are still to be delivered.
    next: usize,
    stop: usize,
    /// Where the block starts and ends in the input.
    start: usize,
    end: usize,
    work: Option<Box<Work>>,
}

struct Work {
    block: Block,
    pace: Pace,
    /// How many of the block's tokens were passed over, or `None` once the block is judged.
    passed: Option<usize>,
    /// No new block starts before this position.
    rest_until: usize,
}

impl Batch {
    #[inline(always)]
    pub const fn new() -> Batch {
        Batch { next: 0, stop: 0, start: 0, end: 0, work: None }
    }

    /// The start, end and outcome of the next token that is not skipped.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<(usize, usize, Outcome)> {
        if self.next >= self.stop {
            return None;
        }
        let block = &self.work.as_ref()?.block;
        let [start, end] = item(&block.tokens, self.next).map(usize::from);
        self.next += 1;
        Some((self.start + start, self.start + end, Outcome(item(&block.marks, end).into())))
    }

    #[inline(always)]
    pub fn detach(&mut self) {
        self.stop = 0;
    }

    #[inline(always)]
    pub fn covers(&self, position: usize) -> bool {
        self.start <= position && position < self.end
    }

    /// Attaches at `position` if it can, walking a new block if that is worth it. Returns how far
    /// the quick path may go before asking again, which is 0 once attached.
    pub fn plan(
        &mut self,
        automaton: impl Automaton,
        input: &[u8],
        position: usize,
        condition: usize,
    ) -> usize {
        if condition != 0 {
            return position + RETRY_DISTANCE;
        }
        if !self.covers(position) {
            if let Some(until) = self.resting_until(position) {
                return until;
            }
            if position == 0 || input.len() - position < BLOCK {
                return if position == 0 { 1 } else { input.len() + 1 };
            }
            if !self.fill(automaton, input, position) {
                return position + BLOCK;
            }
        }
        if self.attach(position) {
            0
        } else {
            position + 1
        }
    }

    /// Judges the last block once the scanner is past it.
    fn resting_until(&mut self, position: usize) -> Option<usize> {
        let work = self.work.as_mut()?;
        if position < self.start {
            return Some(self.start);
        }
        if let Some(passed) = work.passed.take() {
            work.rest_until = position + work.pace.rest_after(self.next.saturating_sub(passed));
        }
        (position < work.rest_until).then_some(work.rest_until)
    }

    /// Returns false if the lanes have no table yet.
    fn fill(&mut self, automaton: impl Automaton, input: &[u8], position: usize) -> bool {
        let Some(table) = automaton.lane_cache().offer_block(automaton.tables()) else {
            return false;
        };
        let work = self.work.get_or_insert_with(new_work);
        work.block.fill(table, input[position - 1], &input[position..]);
        let Block { marks, tokens, token_count, .. } = &work.block;
        let sample = &tokens[token_count.saturating_sub(SAMPLE) / 2..*token_count];
        work.pace.observe(sample.iter().map(|token| marks[usize::from(token[1])]));
        work.passed = Some(0);
        (self.next, self.start, self.end) = (0, position, position + BLOCK - 1);
        true
    }

    /// Goes on from `position`, which the block covers, if a token starts there.
    fn attach(&mut self, position: usize) -> bool {
        let offset = position - self.start;
        let Some(work) = self.work.as_mut().filter(|work| work.block.marks[offset] != 0) else {
            return false;
        };
        let tokens = &work.block.tokens[..work.block.token_count];
        let is_behind = |token: &&[u16; 2]| usize::from(token[0]) < offset;
        self.next -= tokens[..self.next].iter().rev().take_while(|token| !is_behind(token)).count();
        let passed = tokens[self.next..].iter().take_while(is_behind).count();
        // The token at which the batch was detached is lost as well.
        work.passed = work.passed.map(|earlier| earlier + passed + 1);
        (self.next, self.stop) = (self.next + passed, tokens.len());
        true
    }

    /// Forgets the block, because the first `count` bytes of the input are dropped.
    pub fn shift(&mut self, count: usize) {
        (self.stop, self.start, self.end) = (0, 0, 0);
        if let Some(work) = &mut self.work {
            work.rest_until = work.rest_until.saturating_sub(count);
        }
    }
}

/// Not inlined, so that the block takes no room in its caller's stack frame.
#[inline(never)]
fn new_work() -> Box<Work> {
    Box::new(Work { block: Block::EMPTY, pace: Pace::new(), passed: None, rest_until: 0 })
}
