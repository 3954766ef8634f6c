//! Decides whether batches pay on this input.
//!
//! The lanes cost the same for every byte. A sweep costs little for a byte, but much for a token
//! that the processor did not foresee. So the lanes win where tokens are short and come in no
//! regular order, as in source code, and lose on data or long comments.

use super::batch::Entry;
use super::lanes::BLOCK;

// Cycles, as measured on the benchmark's inputs. Only their proportions matter.
const LANES_PER_BYTE: usize = 2;
const SAVED_PER_TOKEN: usize = 4;
const SAVED_PER_SURPRISE: usize = 70;
const LOST_PER_RETURN: usize = 150;

/// How many tokens of a block are tested for surprises.
pub const SAMPLE: usize = 64;

/// A sweep of no more tokens than this costs more than it saves.
pub const SHORT_SWEEP: usize = 5;

/// The longest rest, in units. Trying again this seldom costs a few percent where it is no use.
const LONGEST_REST: usize = 64;

/// A stretch of input over which a way of finding tokens is not tried. It doubles with each failure.
#[derive(Default)]
pub struct Rest {
    units: usize,
    until: usize,
}

impl Rest {
    pub fn judge(&mut self, has_paid: bool, position: usize, unit: usize) {
        self.units = if has_paid { 0 } else { (2 * self.units).clamp(1, LONGEST_REST) };
        self.until = position + self.units * unit;
    }

    /// Where the rest ends, if that is after `position`.
    pub fn lasts_beyond(&self, position: usize) -> Option<usize> {
        (position < self.until).then_some(self.until)
    }

    pub fn shift(&mut self, count: usize) {
        self.until = self.until.saturating_sub(count);
    }
}

/// A small model of a branch predictor.
pub struct Pace {
    /// For a hash of the last few tokens, the one that followed them last time.
    followers: [u8; 256],
    surprises: usize,
    /// What recent blocks have saved. It carries the lanes over one long comment.
    credit: usize,
    /// How often the scanner has had to find its way back to the block, as after each string that has
    /// a start condition of its own.
    pub returns: usize,
}

impl Pace {
    pub fn new() -> Pace {
        Pace { followers: [0; 256], surprises: 0, credit: 0, returns: 0 }
    }

    /// Counts the surprises among a new block's tokens.
    pub fn observe(&mut self, tokens: &[Entry]) {
        let (mut history, mut surprises) = (0_u32, 0);
        for pair in tokens.windows(2).take(SAMPLE) {
            // All that a sweep branches on: the rule, and how many vectors each run takes.
            let [start, end] = pair[1].span.map(u32::from);
            let gap = start - u32::from(pair[0].span[1]);
            let shape = 37 * (gap.min(2) + gap / 16 * 3) + 101 * ((end - start) / 16);
            let symbol = (u32::from(pair[1].outcome) + shape) as u8;
            let hash = (history & 0x00FF_FFFF).wrapping_mul(0x9E37_79B1) >> 24;
            let expected = core::mem::replace(&mut self.followers[hash as usize], symbol);
            surprises += usize::from(expected != symbol);
            history = history << 8 | u32::from(symbol);
        }
        self.surprises = surprises;
    }

    /// Whether the lanes are faster than sweeps, now that a block has delivered this many tokens.
    pub fn has_paid(&mut self, delivered: usize) -> bool {
        let saved = delivered * (SAVED_PER_TOKEN + SAVED_PER_SURPRISE * self.surprises / SAMPLE);
        let spent = LANES_PER_BYTE * BLOCK + LOST_PER_RETURN * core::mem::take(&mut self.returns);
        let left = (self.credit + saved).checked_sub(spent);
        self.credit = left.unwrap_or(0).min(LANES_PER_BYTE * BLOCK);
        left.is_some()
    }
}
