//! NEON is part of AArch64. It needs no test at run time, so it is inlined into the token loop.

use core::arch::aarch64 as arch;

#[cfg(not(without = "std"))]
pub use super::portable::prefetch;
use super::{ByteRange, WIDTH};

pub const IS_NATIVE: bool = true;

/// How many bytes in a row, from `chunk[from]` on, are in the ranges, unless all are.
#[inline(always)]
pub fn first_outside(chunk: [u8; WIDTH], from: usize, ranges: &[ByteRange]) -> Option<usize> {
    // SAFETY: the target has NEON, and each load reads one whole array of 16 bytes.
    let nibbles = unsafe {
        let bytes = arch::vld1q_s8(chunk.as_ptr().cast());
        let mut outside = arch::vdupq_n_u8(u8::MAX);
        for range in ranges {
            let shifted = arch::vaddq_s8(bytes, arch::vld1q_s8(range.shift.as_ptr()));
            let beyond = arch::vcgtq_s8(shifted, arch::vld1q_s8(range.top.as_ptr()));
            outside = arch::vandq_u8(outside, beyond);
        }
        // A narrowing shift leaves four bits of each byte in one word.
        let narrowed = arch::vshrn_n_u16::<4>(arch::vreinterpretq_u16_u8(outside));
        arch::vget_lane_u64::<0>(arch::vreinterpret_u64_u8(narrowed))
    };
    let nibbles = nibbles >> (4 * from);
    (nibbles != 0).then(|| nibbles.trailing_zeros() as usize / 4)
}

/// A bit for each byte that is not zero.
#[cfg(not(without = "std"))]
#[inline(always)]
pub fn nonzero(bytes: &[u8; 64]) -> u64 {
    const BITS: [u8; WIDTH] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];
    // SAFETY: the target has NEON, and each load reads 16 bytes within its array.
    unsafe {
        let bits = |quarter: usize| {
            let bytes = arch::vld1q_u8(bytes[quarter * WIDTH..].as_ptr());
            arch::vandq_u8(arch::vtstq_u8(bytes, bytes), arch::vld1q_u8(BITS.as_ptr()))
        };
        let pairs = (arch::vpaddq_u8(bits(0), bits(1)), arch::vpaddq_u8(bits(2), bits(3)));
        let fours = arch::vpaddq_u8(pairs.0, pairs.1);
        arch::vgetq_lane_u64::<0>(arch::vreinterpretq_u64_u8(arch::vpaddq_u8(fours, fours)))
    }
}
