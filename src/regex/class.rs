//! Sets of characters and sets of bytes.

use std::ops::RangeInclusive;

use regex_syntax::hir::{ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange};

use super::Length;

/// The symbols that one place in a pattern allows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Class {
    /// Characters, which a lexer reads as UTF-8.
    Chars(ClassUnicode),
    /// Single bytes.
    Bytes(ClassBytes),
}

impl Class {
    /// The characters of these ranges.
    pub fn chars(ranges: impl IntoIterator<Item = RangeInclusive<char>>) -> Class {
        let ranges = ranges.into_iter().map(|r| ClassUnicodeRange::new(*r.start(), *r.end()));
        Class::Chars(ClassUnicode::new(ranges))
    }

    /// The bytes of these ranges.
    pub fn bytes(ranges: impl IntoIterator<Item = RangeInclusive<u8>>) -> Class {
        let ranges = ranges.into_iter().map(|r| ClassBytesRange::new(*r.start(), *r.end()));
        Class::Bytes(ClassBytes::new(ranges))
    }

    /// The members as sorted, disjoint ranges of code points or byte values.
    pub fn ranges(&self) -> Vec<RangeInclusive<u32>> {
        match self {
            Class::Chars(set) => set.iter().map(|r| r.start().into()..=r.end().into()).collect(),
            Class::Bytes(set) => set.iter().map(|r| r.start().into()..=r.end().into()).collect(),
        }
    }

    pub(super) fn length(&self) -> Length {
        let (min, max) = match self {
            Class::Chars(set) => (set.minimum_len(), set.maximum_len()),
            Class::Bytes(_) => (None, None),
        };
        Length { min: min.unwrap_or(1), max: max.or(Some(1)) }
    }
}
