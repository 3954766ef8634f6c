//! Names and keywords, told apart by a perfect hash in the place of a table step for each byte.

use super::cold;
use super::machine::{Cells, Point, DEAD};
use super::outcome::{Found, Outcome};
use super::run::Run;

/// The most bytes of a word that are looked up.
pub const KEY_LENGTH: usize = 16;

/// The first bytes of a word as two little-endian numbers, filled up with zeros.
pub type Key = [u64; 2];

/// The bit of the exits after which the keys do not tell the state.
pub const UNKNOWN_EXIT: u8 = 0x80;

/// The words that start with certain bytes and go on with a run, and the state that each leads to.
///
/// The tables of slots have one more entry at the end, for any word that is no keyword.
pub struct Words<'t> {
    pub run: Run,
    /// Whether the bit that tells the case of a letter makes no difference.
    pub is_caseless: bool,
    pub hash: Hash,
    /// For each bucket of the hash, how far its slots are moved so that no two keys share one.
    pub moves: Cells<'t>,
    /// For each slot, the two halves of its key.
    pub keys: &'t [u64],
    /// For each slot, the state after its word.
    pub states: Cells<'t>,
    /// For each slot, the outcome of its word, unless an exit follows.
    pub outcomes: Cells<'t>,
    /// An *exit* is a byte outside the run that bears on the token, as the quote of `r"…"` does. For
    /// each byte, this has a bit for each set of exits that it is in. It is empty if there are none.
    pub exits: &'t [u8],
    /// For each slot, the bits of its exits.
    pub exits_of: &'t [u8],
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Hash {
    pub factors: [u64; 2],
    pub bucket_bits: u32,
    pub slot_bits: u32,
}

impl Hash {
    /// The bucket of a key, and its slot before that is moved.
    #[inline(always)]
    pub fn of(self, [low, high]: Key) -> (usize, usize) {
        let sum =
            low.wrapping_mul(self.factors[0]).wrapping_add(high.wrapping_mul(self.factors[1]));
        let top = (sum >> (64 - self.slot_bits - self.bucket_bits)) as usize;
        (top >> self.slot_bits, top & ((1 << self.slot_bits) - 1))
    }
}

/// For each length, the bits of a key that a word so long takes.
const MASKS: &[Key; KEY_LENGTH + 1] = &{
    let (mut masks, mut length) = ([[0; 2]; KEY_LENGTH + 1], 1);
    while length <= KEY_LENGTH {
        let mask = u128::MAX >> (8 * (KEY_LENGTH - length));
        masks[length] = [mask as u64, (mask >> 64) as u64];
        length += 1;
    }
    masks
};

/// The key of the word that is the first `length` of these bytes.
#[inline(always)]
pub fn key(bytes: &[u8; KEY_LENGTH], length: usize, is_caseless: bool) -> Key {
    let case = if is_caseless { 0x2020_2020_2020_2020 } else { 0 };
    let (all, mask) = (u128::from_le_bytes(*bytes), &MASKS[length]);
    [(all as u64 | case) & mask[0], ((all >> 64) as u64 | case) & mask[1]]
}

impl Words<'_> {
    /// The token that starts with a word at `start`, or else the point from which to go on. That has the
    /// dead state if the word has to be walked through the table.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, input: &[u8], start: usize) -> Result<Found, Point> {
        let unknown = Point { state: DEAD, position: start };
        let padded;
        let word = match input[start..].first_chunk() {
            Some(word) => word,
            None => {
                // Near the end, the last bytes are moved to the front and filled up with zeros.
                cold();
                let Some(&last) = input.last_chunk() else { return Err(unknown) };
                let shift = 8 * (start + KEY_LENGTH - input.len());
                padded = (u128::from_le_bytes(last) >> shift).to_le_bytes();
                &padded
            }
        };
        let Some(length) = self.run.word_length(word) else {
            cold();
            let state = self.states.get(self.slot(word, KEY_LENGTH).0);
            return Err(Point { state, position: start + KEY_LENGTH });
        };
        let ((slot, outcome), end) = (self.slot(word, length), start + length);
        if end >= input.len() {
            cold();
            return Err(Point { state: self.states.get(slot), position: end });
        }
        if !self.exits.is_empty() && self.exits[input[end] as usize] != 0 {
            cold();
            match self.exits[input[end] as usize] & self.exits_of[slot] {
                0 => {}
                UNKNOWN_EXIT.. => return Err(unknown),
                _ => return Err(Point { state: self.states.get(slot), position: end }),
            }
        }
        Ok(Found { start, end, outcome: Outcome(outcome) })
    }

    /// The slot of the word that is the first `length` of these bytes, and its outcome.
    #[inline(always)]
    fn slot(&self, bytes: &[u8; KEY_LENGTH], length: usize) -> (usize, usize) {
        let key = key(bytes, length, self.is_caseless);
        let (bucket, slot) = self.hash.of(key);
        let other = 1 << self.hash.slot_bits;
        let slot = (slot ^ self.moves.get(bucket)) & (other - 1);
        let difference = (self.keys[2 * slot] ^ key[0]) | (self.keys[2 * slot + 1] ^ key[1]);
        let (own, of_name) = (self.outcomes.get(slot), self.outcomes.get(other));
        // The processor cannot foresee which words are keywords, so this must not be a branch.
        let is_keyword = usize::from(difference == 0).wrapping_neg();
        (if difference == 0 { slot } else { other }, of_name ^ ((own ^ of_name) & is_keyword))
    }
}
