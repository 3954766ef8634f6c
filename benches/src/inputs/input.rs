//! Text in pieces, each of which gets a lexer of its own.

use std::ops::Range;

/// A NUL follows each piece, since flex and re2rust take that for the end of their buffer.
pub struct Input {
    text: String,
    pieces: Vec<Range<usize>>,
}

impl Input {
    pub fn new(pieces: impl IntoIterator<Item = String>) -> Input {
        let mut input = Input { text: String::new(), pieces: Vec::new() };
        for piece in pieces {
            let start = input.text.len();
            input.text += &piece.replace('\0', " ");
            input.pieces.push(start..input.text.len());
            input.text.push('\0');
        }
        input
    }

    pub fn bytes(&self) -> usize {
        self.text.len() - self.pieces.len()
    }

    pub fn pieces(&self) -> impl Iterator<Item = &str> {
        self.pieces.iter().map(|piece| &self.text[piece.clone()])
    }

    /// Each with its NUL.
    pub fn terminated_pieces(&self) -> impl Iterator<Item = &str> {
        self.pieces.iter().map(|piece| &self.text[piece.start..=piece.end])
    }
}
