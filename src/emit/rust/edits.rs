//! A piece of the user's code, and the changes that fit it into the lexer.

use std::ops::Range;

/// Changes that do not overlap, by the byte offsets of the original. Those at one offset keep their order.
#[derive(Clone, Default)]
pub struct Edits(Vec<Edit>);

pub type Edit = (Range<usize>, &'static str);

impl Edits {
    pub fn replace(&mut self, range: Range<usize>, new: &'static str) {
        self.0.push((range, new));
    }

    pub fn insert(&mut self, offset: usize, new: &'static str) {
        self.replace(offset..offset, new);
    }
}

pub struct Snippet {
    /// As the user wrote it.
    pub text: String,
    /// Its offset in the spec.
    pub start: usize,
    /// In order, and counted from the start of `text`.
    pub edits: Vec<Edit>,
}

impl Snippet {
    /// A part of the code that starts at `start` in the spec. All edits lie within that part.
    pub fn new(code: &str, start: usize, part: Range<usize>, Edits(mut edits): Edits) -> Snippet {
        edits.sort_by_key(|(range, _)| (range.start, range.end));
        for (range, _) in &mut edits {
            *range = range.start - part.start..range.end - part.start;
        }
        Snippet { start: start + part.start, text: code[part].to_owned(), edits }
    }

    /// The text with its changes, which has as many lines as before.
    pub fn edited(&self) -> String {
        apply(&self.text, 0..self.text.len(), &self.edits)
    }
}

/// A part of `text` with edits that lie within it.
pub fn apply(text: &str, part: Range<usize>, edits: &[Edit]) -> String {
    let (mut result, mut copied) = (String::new(), part.start);
    for (range, new) in edits {
        result.extend([&text[copied..range.start.max(copied)], new]);
        copied = range.end.clamp(copied, part.end);
    }
    result + &text[copied..part.end]
}
