//! NEON is part of AArch64. It needs no test at run time, so it is inlined into the token loop.

use core::arch::aarch64 as arch;

use super::range::{ByteRange, WIDTH};

/// Four bits for each byte of a chunk.
#[derive(Clone, Copy, Default)]
pub struct Marks(u64);

impl Marks {
    /// The place of the first marked byte.
    #[inline(always)]
    pub fn first(self) -> Option<usize> {
        (self.0 != 0).then_some(self.0.trailing_zeros() as usize / 4)
    }

    /// The marks after the first `count`, which are not all.
    #[inline(always)]
    pub fn after(self, count: usize) -> Marks {
        Marks(self.0 >> (4 * count))
    }

    #[inline(always)]
    pub fn and(self, other: Marks) -> Marks {
        Marks(self.0 & other.0)
    }
}

/// Marks the bytes that are in none of the ranges.
#[inline(always)]
pub fn outside(chunk: &[u8; WIDTH], ranges: &[ByteRange]) -> Marks {
    // SAFETY: the target has NEON, and each load reads one whole array of 16 bytes.
    unsafe {
        let bytes = arch::vld1q_s8(chunk.as_ptr().cast());
        let mut outside = arch::vdupq_n_u8(u8::MAX);
        for range in ranges {
            let shifted = arch::vaddq_s8(bytes, arch::vld1q_s8(range.shift.as_ptr()));
            let beyond = arch::vcgtq_s8(shifted, arch::vld1q_s8(range.top.as_ptr()));
            outside = arch::vandq_u8(outside, beyond);
        }
        // A narrowing shift leaves four bits of each byte in one word.
        let narrowed = arch::vshrn_n_u16::<4>(arch::vreinterpretq_u16_u8(outside));
        Marks(arch::vget_lane_u64::<0>(arch::vreinterpret_u64_u8(narrowed)))
    }
}
