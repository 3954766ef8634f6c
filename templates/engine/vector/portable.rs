//! The safe twin of the vector test, for any processor: eight bytes at a time in a plain number.

use super::range::{ByteRange, WIDTH};

const EACH_BYTE: u64 = u64::MAX / 0xFF;
const TOP_BITS: u64 = 0x80 * EACH_BYTE;

/// The top bit of each byte, for the two halves of a chunk.
#[derive(Clone, Copy, Default)]
pub struct Marks(u64, u64);

impl Marks {
    /// The place of the first marked byte.
    #[inline(always)]
    pub fn first(self) -> Option<usize> {
        let first_of = |half: u64| (half != 0).then_some(half.trailing_zeros() as usize / 8);
        first_of(self.0).or_else(|| Some(8 + first_of(self.1)?))
    }

    /// The marks after the first `count`, which are not all.
    #[inline(always)]
    pub fn after(self, count: usize) -> Marks {
        let both = (u128::from(self.1) << 64 | u128::from(self.0)) >> (8 * count);
        Marks(both as u64, (both >> 64) as u64)
    }

    #[inline(always)]
    pub fn and(self, other: Marks) -> Marks {
        Marks(self.0 & other.0, self.1 & other.1)
    }
}

/// Marks the bytes that are in none of the ranges.
#[inline(always)]
pub fn outside(chunk: &[u8; WIDTH], ranges: &[ByteRange]) -> Marks {
    let bytes = u128::from_le_bytes(*chunk);
    let mut marks = Marks(TOP_BITS, TOP_BITS);
    for range in ranges {
        marks = marks.and(Marks(beside(bytes as u64, range), beside((bytes >> 64) as u64, range)));
    }
    marks
}

#[inline(always)]
fn beside(bytes: u64, range: &ByteRange) -> u64 {
    let before = i8::MAX.wrapping_sub(range.shift[0]) as u8;
    let last = range.top[0].wrapping_sub(range.shift[0]) as u8;
    let (is_below, is_above) = (!above(bytes, before), above(bytes, last));
    if before < last {
        is_below | is_above
    } else {
        is_below & is_above
    }
}

/// Seven bits are compared by a sum that cannot carry into the next byte, and the eighth apart.
#[inline(always)]
fn above(bytes: u64, limit: u8) -> u64 {
    let by_low_bits = (bytes & !TOP_BITS) + u64::from(!limit & 0x7F) * EACH_BYTE;
    if limit < 0x80 {
        bytes | by_low_bits
    } else {
        bytes & by_low_bits
    }
}
