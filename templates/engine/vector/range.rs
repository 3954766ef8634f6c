//! What a vector of bytes is compared with.

/// The bytes in a vector.
pub const WIDTH: usize = 16;

/// A range of bytes, as a signed comparison that is repeated across a vector: a byte is outside it
/// if `byte + shift > top`.
#[derive(Clone, Copy)]
pub struct ByteRange {
    pub(super) shift: [i8; WIDTH],
    pub(super) top: [i8; WIDTH],
}

impl ByteRange {
    #[inline(always)]
    pub const fn new(first: u8, last: u8) -> ByteRange {
        let shift = i8::MIN.wrapping_sub(first as i8);
        ByteRange { shift: [shift; WIDTH], top: [(last as i8).wrapping_add(shift); WIDTH] }
    }

    #[inline(always)]
    pub const fn all_but(byte: u8) -> ByteRange {
        ByteRange::new(byte.wrapping_add(1), byte.wrapping_sub(1))
    }
}
