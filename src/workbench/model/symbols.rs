//! Sets of symbols. A symbol is a character; a byte counts as the character of the same number.

use std::ops::RangeInclusive;

use crate::regex::{Class, Regex};

/// A set of characters, as ascending ranges that neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Symbols(Vec<RangeInclusive<char>>);

impl Symbols {
    /// The set that holds only `symbol`.
    pub fn one(symbol: char) -> Symbols {
        Symbols(vec![symbol..=symbol])
    }

    /// The union of these ranges.
    pub fn new(ranges: impl IntoIterator<Item = RangeInclusive<char>>) -> Symbols {
        let mut sorted: Vec<_> = ranges.into_iter().filter(|range| !range.is_empty()).collect();
        sorted.sort_unstable_by_key(|range| *range.start());
        let mut merged: Vec<RangeInclusive<char>> = Vec::new();
        for range in sorted {
            match merged.last_mut() {
                Some(last) if after(*last.end()).is_none_or(|next| *range.start() <= next) => {
                    *last = *last.start()..=*last.end().max(range.end());
                }
                _ => merged.push(range),
            }
        }
        Symbols(merged)
    }

    /// The characters among these ranges of numbers.
    pub fn from_numbers(ranges: impl IntoIterator<Item = RangeInclusive<u32>>) -> Symbols {
        Symbols::new(ranges.into_iter().filter_map(|range| {
            let (first, last) = (*range.start(), (*range.end()).min(char::MAX.into()));
            // What is no character below `char::MAX` is a surrogate.
            let characters = char::from_u32(first).unwrap_or('\u{E000}')
                ..=char::from_u32(last).unwrap_or('\u{D7FF}');
            (first <= last).then_some(characters)
        }))
    }

    /// The members of a class of the regex tree.
    pub fn from_class(class: &Class) -> Symbols {
        Symbols::from_numbers(class.ranges())
    }

    /// The set as a class of the regex tree.
    pub fn to_class(&self) -> Class {
        Class::chars(self.ranges())
    }

    pub fn ranges(&self) -> impl ExactSizeIterator<Item = RangeInclusive<char>> + '_ {
        self.0.iter().cloned()
    }

    /// The ranges, as the numbers that automata read.
    pub fn numbers(&self) -> impl Iterator<Item = RangeInclusive<u32>> + '_ {
        self.ranges().map(|range| u32::from(*range.start())..=u32::from(*range.end()))
    }

    pub fn iter(&self) -> impl Iterator<Item = char> + '_ {
        self.ranges().flatten()
    }

    pub fn first(&self) -> Option<char> {
        self.iter().next()
    }

    /// The member, if there is exactly one.
    pub fn only(&self) -> Option<char> {
        self.first().filter(|_| self.len() == 1)
    }

    pub fn len(&self) -> usize {
        self.ranges().map(|range| range.size_hint().0).sum()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn contains(&self, symbol: char) -> bool {
        let place = self.0.partition_point(|range| *range.end() < symbol);
        self.0.get(place).is_some_and(|range| range.contains(&symbol))
    }

    pub fn union(&self, other: &Symbols) -> Symbols {
        Symbols::new(self.ranges().chain(other.ranges()))
    }

    /// All characters that are not in the set.
    pub fn complement(&self) -> Symbols {
        let starts = [Some('\0')].into_iter().chain(self.ranges().map(|r| after(*r.end())));
        let ends = self.ranges().map(|r| before(*r.start())).chain([Some(char::MAX)]);
        Symbols::new(starts.zip(ends).filter_map(|(start, end)| Some(start?..=end?)))
    }

    pub fn without(&self, other: &Symbols) -> Symbols {
        self.complement().union(other).complement()
    }

    pub fn within(&self, other: &Symbols) -> Symbols {
        self.without(&other.complement())
    }

    pub fn includes(&self, other: &Symbols) -> bool {
        self.union(other) == *self
    }

    /// A member that is easy to read and to type, if there is one, and otherwise the first.
    pub fn example(&self) -> Option<char> {
        let plain = ('0'..='9').chain('a'..='z').chain('!'..='~');
        plain.into_iter().find(|&symbol| self.contains(symbol)).or(self.first())
    }
}

impl FromIterator<RangeInclusive<char>> for Symbols {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<char>>>(ranges: I) -> Symbols {
        Symbols::new(ranges)
    }
}

/// Every set of symbols that a regex mentions.
pub fn classes(regex: &Regex) -> Vec<Symbols> {
    match regex {
        Regex::Class(class) => vec![Symbols::from_class(class)],
        _ => regex.parts().iter().flat_map(classes).collect(),
    }
}

fn after(symbol: char) -> Option<char> {
    (symbol..=char::MAX).nth(1)
}

fn before(symbol: char) -> Option<char> {
    ('\0'..symbol).next_back()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_merge_across_the_surrogates() {
        let all = Symbols::from_numbers([0..=0xD7FF, 0xE000..=u32::MAX]);
        assert_eq!(all, Symbols::new(['\0'..=char::MAX]));
        assert_eq!(all.len(), 0x110000 - 0x800);
        assert!(all.complement().is_empty());
        assert!(Symbols::from_numbers([0xD800..=0xDFFF, 0x110000..=u32::MAX]).is_empty());
    }

    #[test]
    fn set_operations_agree_with_membership() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut random = || Symbols::new((0..3).map(|_| rng.char('\0'..'p')..=rng.char('\0'..'p')));
        for _ in 0..200 {
            let (a, b) = (random(), random());
            let (union, difference) = (a.union(&b), a.without(&b));
            for symbol in ('\0'..='z').chain([char::MAX]) {
                assert_eq!(union.contains(symbol), a.contains(symbol) || b.contains(symbol));
                assert_eq!(difference.contains(symbol), a.contains(symbol) && !b.contains(symbol));
            }
            assert_eq!(a.includes(&b), b.iter().all(|symbol| a.contains(symbol)));
        }
    }
}
