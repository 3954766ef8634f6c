//! Sets of bytes.

use std::collections::BTreeSet;

use crate::buffer::bitmaps::Class;

pub type Bytes = BTreeSet<u8>;

/// The ASCII bytes that pass a test, but for the zero, which stands for the end of the input.
pub fn ascii(test: impl Fn(u8) -> bool) -> Bytes {
    (1..0x80).filter(|&byte| test(byte)).collect()
}

/// A set in the form that a sweep tests. It has the bytes that are not ASCII only if all are members.
pub fn class(is_member: impl Fn(u8) -> bool) -> Class {
    let has_others = (0x80..=u8::MAX).all(&is_member);
    let row = |low: usize| {
        (0..8).map(|high| u8::from(is_member(high << 4 | low as u8) != has_others) << high).sum()
    };
    Class { rows: std::array::from_fn(row), has_others }
}
