//! Sets of characters and sets of bytes.

use std::ops::RangeInclusive;

use regex_syntax::hir::{ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange};

use super::length::Length;
use super::operation::Operation;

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

    /// Whether a byte is enough to tell a member from all else.
    pub fn is_narrow(&self) -> bool {
        self.length().max == Some(1)
    }

    /// The result of an operation. There is none for characters and bytes that are both past ASCII.
    pub fn combine(&self, operation: Operation, other: &Class) -> Option<Class> {
        macro_rules! apply {
            ($kind:path, $left:expr, $right:expr) => {{
                let mut set = $left;
                match operation {
                    Operation::Union => set.union($right),
                    Operation::Intersection => set.intersect($right),
                    Operation::Difference => set.difference($right),
                }
                $kind(set)
            }};
        }
        Some(match (self.to_chars(), other.to_chars()) {
            (Some(left), Some(right)) if !(self.is_of_bytes() && other.is_of_bytes()) => {
                apply!(Class::Chars, left, &right)
            }
            _ => apply!(Class::Bytes, self.to_bytes()?, &other.to_bytes()?),
        })
    }

    fn is_of_bytes(&self) -> bool {
        matches!(self, Class::Bytes(_))
    }

    fn to_chars(&self) -> Option<ClassUnicode> {
        match self {
            Class::Chars(set) => Some(set.clone()),
            Class::Bytes(set) => set.to_unicode_class(),
        }
    }

    fn to_bytes(&self) -> Option<ClassBytes> {
        match self {
            Class::Chars(set) => set.to_byte_class(),
            Class::Bytes(set) => Some(set.clone()),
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
