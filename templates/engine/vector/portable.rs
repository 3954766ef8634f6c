//! The safe twin of the vector test, for any processor.

use super::range::{ByteRange, WIDTH};

/// Eight bits for each byte of a chunk.
#[derive(Clone, Copy)]
pub struct Marks(u128);

impl Marks {
    /// The place of the first marked byte.
    #[inline(always)]
    pub fn first(self) -> Option<usize> {
        (self.0 != 0).then_some(self.0.trailing_zeros() as usize / 8)
    }

    #[inline(always)]
    pub fn and(self, other: Marks) -> Marks {
        Marks(self.0 & other.0)
    }
}

/// Marks the bytes that are in none of the ranges. The compiler makes vector code of it.
#[inline(always)]
pub fn outside(chunk: &[u8; WIDTH], ranges: &[ByteRange]) -> Marks {
    let mut outside = [u8::MAX; WIDTH];
    for range in ranges {
        for lane in 0..WIDTH {
            let is_beyond = (chunk[lane] as i8).wrapping_add(range.shift[lane]) > range.top[lane];
            outside[lane] &= if is_beyond { u8::MAX } else { 0 };
        }
    }
    Marks(u128::from_le_bytes(outside))
}
