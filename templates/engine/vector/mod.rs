//! Tests on many bytes at once, with the instructions that every processor of its kind has.

#[cfg(not(without = "unsafe"))]
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[path = "neon.rs"]
mod native;
#[cfg(not(without = "unsafe"))]
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "sse2.rs"]
mod native;
pub mod portable;

#[cfg(not(without = "unsafe"))]
#[cfg(not(any(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    all(target_arch = "x86_64", target_feature = "sse2")
)))]
use self::portable as native;
#[cfg(without = "unsafe")]
use self::portable as native;

pub use self::native::{first_outside, IS_NATIVE};
#[cfg(not(without = "std"))]
pub use self::native::{nonzero, prefetch};

/// The bytes in a vector.
pub const WIDTH: usize = 16;

/// A range of bytes, as a signed comparison that is repeated across a vector: a byte is outside it
/// if `byte + shift > top`.
#[derive(Clone, Copy)]
pub struct ByteRange {
    shift: [i8; WIDTH],
    top: [i8; WIDTH],
}

impl ByteRange {
    pub const fn new(first: u8, last: u8) -> ByteRange {
        let shift = i8::MIN.wrapping_sub(first as i8);
        ByteRange { shift: [shift; WIDTH], top: [(last as i8).wrapping_add(shift); WIDTH] }
    }
}
