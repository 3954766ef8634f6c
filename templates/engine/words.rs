//! Names and keywords, told apart by a perfect hash in the place of a table step for each byte.

use super::machine::Cells;

/// The most bytes of a word that are looked up.
pub const KEY_LENGTH: usize = 16;

/// The first bytes of a word as two little-endian numbers, filled up with zeros.
pub type Key = [u64; 2];

/// The words that start with certain bytes and go on with a run, and the state that each leads to.
pub struct Words<'t> {
    /// The place of that run in the tables.
    pub run: usize,
    /// Whether the bit that tells the case of a letter makes no difference.
    pub is_caseless: bool,
    /// For each byte outside the run, 1 if some word can go on with it. It is empty if none can.
    pub exits: &'t [u8],
    pub hash: Hash,
    /// For each bucket of the hash, how far its slots are moved so that no two keys share one.
    pub moves: Cells<'t>,
    /// For each slot, the two halves of its key.
    pub keys: &'t [u64],
    /// For each slot, the state after its word, and last the state after any other word.
    pub states: Cells<'t>,
    /// The outcome of each of those states.
    pub outcomes: Cells<'t>,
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
static MASKS: [Key; KEY_LENGTH + 1] = {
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
    /// The place in `states` for the first `length` of these bytes.
    #[inline(always)]
    pub fn find(&self, bytes: &[u8; KEY_LENGTH], length: usize) -> usize {
        let key = key(bytes, length, self.is_caseless);
        let (bucket, slot) = self.hash.of(key);
        let slot = (slot ^ self.moves.get(bucket)) & ((1 << self.hash.slot_bits) - 1);
        let difference = (self.keys[2 * slot] ^ key[0]) | (self.keys[2 * slot + 1] ^ key[1]);
        // The processor cannot foresee which words are keywords, so this must not be a branch.
        if difference == 0 {
            slot
        } else {
            1 << self.hash.slot_bits
        }
    }
}
