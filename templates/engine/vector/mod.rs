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
mod range;

pub use self::native::{outside, Marks};
#[cfg(not(without = "unsafe"))]
#[cfg(not(any(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    all(target_arch = "x86_64", target_feature = "sse2")
)))]
use self::portable as native;
#[cfg(without = "unsafe")]
use self::portable as native;
pub use self::range::{ByteRange, WIDTH};
