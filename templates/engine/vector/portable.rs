//! The safe twins of the vector tests, for any processor.

use super::{ByteRange, WIDTH};

/// Without vector instructions a run is faster through its table of members.
pub const IS_NATIVE: bool = false;

/// How many bytes in a row, from `chunk[from]` on, are in the ranges, unless all are.
pub fn first_outside(chunk: [u8; WIDTH], from: usize, ranges: &[ByteRange]) -> Option<usize> {
    let is_outside = |byte: i8, range: &ByteRange| byte.wrapping_add(range.shift[0]) > range.top[0];
    chunk[from..].iter().position(|&byte| ranges.iter().all(|range| is_outside(byte as i8, range)))
}

/// A bit for each byte that is not zero.
#[cfg(not(without = "std"))]
#[inline(always)]
pub fn nonzero(bytes: &[u8; 64]) -> u64 {
    const TOP_BITS: u64 = 0x8080_8080_8080_8080;
    // Multiplying by this moves the top bits of all eight bytes into the highest byte.
    const GATHER: u64 = 0x0002_0408_1020_4081;
    bytes.chunks_exact(8).rev().fold(0, |bits, chunk| {
        let word = u64::from_le_bytes(core::array::from_fn(|index| chunk[index]));
        let raised = (word & !TOP_BITS) + !TOP_BITS;
        bits << 8 | ((raised | word) & TOP_BITS).wrapping_mul(GATHER) >> 56
    })
}

/// Fetching ahead is left to the processor.
#[cfg(not(without = "std"))]
#[inline(always)]
pub fn prefetch(_: &[u8], _: usize) {}
