//! Decides whether batches pay on this input.
//!
//! The lanes cost the same for every byte. A sweep costs little for a byte, but much for a token
//! that the processor did not foresee. So the lanes win where tokens are short and come in no
//! regular order, as in source code, and lose on data or long comments.

use super::lanes::BLOCK;

// Cycles, as measured on the benchmark's inputs. Only their proportions matter.
const LANES_PER_BYTE: usize = 2;
const SAVED_PER_TOKEN: usize = 8;
const SAVED_PER_SURPRISE: usize = 65;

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
}

impl Pace {
    pub fn new() -> Pace {
        Pace { followers: [0; 256], surprises: 0 }
    }

    /// Counts the surprises among the outcomes of a new block's tokens.
    pub fn observe(&mut self, outcomes: impl Iterator<Item = u8>) {
        let (mut history, mut surprises) = (0_u32, 0);
        for outcome in outcomes.take(SAMPLE) {
            let hash = (history & 0x00FF_FFFF).wrapping_mul(0x9E37_79B1) >> 24;
            let expected = core::mem::replace(&mut self.followers[hash as usize], outcome);
            surprises += usize::from(expected != outcome);
            history = history << 8 | u32::from(outcome);
        }
        self.surprises = surprises;
    }

    /// Whether the block, which delivered this many tokens, was faster than sweeps would have been.
    pub fn has_paid(&self, delivered: usize) -> bool {
        let saved = delivered * (SAVED_PER_TOKEN + SAVED_PER_SURPRISE * self.surprises / SAMPLE);
        saved >= LANES_PER_BYTE * BLOCK
    }
}
