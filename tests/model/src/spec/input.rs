//! One input of the model, into which text can be put back.

use std::collections::VecDeque;
use std::ops::Range;

use crate::text::Positions;

#[derive(Clone)]
pub struct Input {
    original: String,
    positions: Positions,
    /// The original, with all that was put back in its place.
    pub text: String,
    /// The current token in `text`.
    pub token: Range<usize>,
    /// How many bytes were put back.
    added: usize,
    /// The offset from which on `text` is the original.
    pin: usize,
    is_split: bool,
    flaws: VecDeque<Range<usize>>,
    /// What `set_line` adds, unless that is left open.
    line_shift: Option<isize>,
}

impl Input {
    pub fn new(text: &str, flaws: VecDeque<Range<usize>>, positions: Positions) -> Input {
        let (original, first) = (text.to_owned(), positions.first(text));
        let (text, token, line_shift) = (original.clone(), first..first, Some(0));
        Input {
            original,
            positions,
            text,
            token,
            added: 0,
            pin: 0,
            is_split: false,
            flaws,
            line_shift,
        }
    }

    fn offset(&self, position: usize) -> usize {
        position.saturating_sub(self.added)
    }

    pub fn span(&self) -> Range<usize> {
        self.offset(self.token.start)..self.offset(self.token.end)
    }

    pub fn rest(&self) -> &str {
        &self.text[self.token.end..]
    }

    pub fn remainder(&self) -> &str {
        &self.original[self.span().end.max(self.pin)..]
    }

    pub fn starts_line(&self) -> bool {
        let before = &self.text[..self.token.end];
        before.ends_with('\n') || before.len() == self.positions.first(&self.original)
    }

    pub fn put_back(&mut self, text: &str) {
        if !text.is_empty() {
            self.pin = self.pin.max(self.span().end);
            // Text between the halves of a CRLF makes two line ends of it.
            self.is_split |=
                self.original[..self.pin].ends_with('\r') && self.remainder().starts_with('\n');
            self.text.insert_str(self.token.end, text);
            self.added += text.len();
        }
    }

    /// Whether the token holds invalid bytes that were not reported. It then holds all of them.
    pub fn take_flaws(&mut self) -> bool {
        let count = self.flaws.len();
        while self.flaws.front().is_some_and(|flaw| flaw.start < self.span().end) {
            self.token.end = self.token.end.max(self.flaws.pop_front().unwrap().end + self.added);
        }
        self.flaws.len() < count
    }

    fn unshifted(&self, position: usize) -> Option<(usize, usize)> {
        let is_original = position >= self.pin + self.added && !self.is_split;
        is_original.then(|| self.positions.line_and_column(&self.original, self.offset(position)))
    }

    pub fn line_and_column(&self, position: usize) -> Option<(usize, usize)> {
        let (line, column) = self.unshifted(position)?;
        Some((line.saturating_add_signed(self.line_shift?), column))
    }

    pub fn set_line(&mut self, end: usize, line: usize) {
        self.line_shift = self.unshifted(end).map(|(old, _)| line as isize - old as isize);
    }
}
