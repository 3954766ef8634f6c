//! SSE2 is part of x86-64. It needs no test at run time, so it is inlined into the token loop.

use core::arch::x86_64 as arch;

use super::range::{ByteRange, WIDTH};

/// A bit for each byte of a chunk.
#[derive(Clone, Copy, Default)]
pub struct Marks(u32);

impl Marks {
    /// The place of the first marked byte.
    #[inline(always)]
    pub fn first(self) -> Option<usize> {
        (self.0 != 0).then_some(self.0.trailing_zeros() as usize)
    }

    /// The marks after the first `count`, which are not all.
    #[inline(always)]
    pub fn after(self, count: usize) -> Marks {
        Marks(self.0 >> count)
    }

    #[inline(always)]
    pub fn and(self, other: Marks) -> Marks {
        Marks(self.0 & other.0)
    }
}

/// Marks the bytes that are in none of the ranges.
#[inline(always)]
pub fn outside(chunk: &[u8; WIDTH], ranges: &[ByteRange]) -> Marks {
    // SAFETY: the target has SSE2, and each load reads one whole array of 16 bytes.
    unsafe {
        let bytes = arch::_mm_loadu_si128(chunk.as_ptr().cast());
        let mut outside = arch::_mm_set1_epi8(-1);
        for range in ranges {
            let shift = arch::_mm_loadu_si128(range.shift.as_ptr().cast());
            let top = arch::_mm_loadu_si128(range.top.as_ptr().cast());
            let beyond = arch::_mm_cmpgt_epi8(arch::_mm_add_epi8(bytes, shift), top);
            outside = arch::_mm_and_si128(outside, beyond);
        }
        Marks(arch::_mm_movemask_epi8(outside) as u32)
    }
}
