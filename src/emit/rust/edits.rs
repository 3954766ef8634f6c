//! Changes to a text, by the byte offsets of the original.

use std::ops::Range;

/// Changes that do not overlap. Those at one offset keep their order.
#[derive(Default)]
pub struct Edits(Vec<(Range<usize>, &'static str)>);

impl Edits {
    pub fn replace(&mut self, range: Range<usize>, new: &'static str) {
        self.0.push((range, new));
    }

    pub fn insert(&mut self, offset: usize, new: &'static str) {
        self.replace(offset..offset, new);
    }

    pub fn apply(mut self, text: &str) -> String {
        self.0.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut result, mut copied) = (String::new(), 0);
        for (range, new) in self.0 {
            result.extend([&text[copied..range.start], new]);
            copied = range.end;
        }
        result + &text[copied..]
    }
}
