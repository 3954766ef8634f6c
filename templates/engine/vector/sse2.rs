//! SSE2 is part of x86-64. It needs no test at run time, so it is inlined into the token loop.

use core::arch::x86_64 as arch;

use super::{ByteRange, WIDTH};

pub const IS_NATIVE: bool = true;

/// How many bytes in a row, from `chunk[from]` on, are in the ranges, unless all are.
#[inline(always)]
pub fn first_outside(chunk: [u8; WIDTH], from: usize, ranges: &[ByteRange]) -> Option<usize> {
    // SAFETY: the target has SSE2, and each load reads one whole array of 16 bytes.
    let outside = unsafe {
        let bytes = arch::_mm_loadu_si128(chunk.as_ptr().cast());
        let mut outside = arch::_mm_set1_epi8(-1);
        for range in ranges {
            let shift = arch::_mm_loadu_si128(range.shift.as_ptr().cast());
            let top = arch::_mm_loadu_si128(range.top.as_ptr().cast());
            let beyond = arch::_mm_cmpgt_epi8(arch::_mm_add_epi8(bytes, shift), top);
            outside = arch::_mm_and_si128(outside, beyond);
        }
        arch::_mm_movemask_epi8(outside) as u32
    };
    let outside = outside >> from;
    (outside != 0).then(|| outside.trailing_zeros() as usize)
}

/// A bit for each byte that is not zero.
#[cfg(not(without = "std"))]
#[inline(always)]
pub fn nonzero(bytes: &[u8; 64]) -> u64 {
    !bytes.chunks_exact(WIDTH).rev().fold(0, |bits, chunk| {
        // SAFETY: the target has SSE2, and the load reads one whole chunk of 16 bytes.
        let zeros = unsafe {
            let bytes = arch::_mm_loadu_si128(chunk.as_ptr().cast());
            arch::_mm_movemask_epi8(arch::_mm_cmpeq_epi8(bytes, arch::_mm_setzero_si128()))
        };
        bits << WIDTH | zeros as u64
    })
}

/// Asks for the cache line of `bytes[index]`, if there is such a byte.
#[cfg(not(without = "std"))]
#[inline(always)]
pub fn prefetch(bytes: &[u8], index: usize) {
    if let Some(byte) = bytes.get(index) {
        // SAFETY: the target has SSE, and a prefetch changes nothing that a program can observe.
        unsafe { arch::_mm_prefetch::<{ arch::_MM_HINT_T1 }>(core::ptr::from_ref(byte).cast()) }
    }
}
