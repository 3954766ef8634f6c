//! Random input, and its lines and columns counted from the start each time.

use std::collections::VecDeque;
use std::ops::Range;

use crate::dice::Dice;

const PIECES: [&str; 40] = [
    "@",
    "@",
    "@a",
    "@abc",
    "@ ",
    "@\n",
    " ",
    " ",
    "\t",
    "\n",
    "\r\n",
    "\r",
    "if",
    "iffy",
    "é",
    "a🦀",
    "€",
    "#",
    "\n#",
    "12",
    "3..",
    ".",
    "(",
    "(",
    ")",
    "\"",
    "\"a\n\"",
    "/*",
    "*/",
    "/* é */",
    "*",
    "\u{FEFF}",
    "abcdefghijklmnopqrstuvwxyz",
    "/* no end ",
    "((((",
    "\t\t ",
    "%",
    "%12",
    "%3.",
    "%45.é",
];
const FLAWS: [&[u8]; 4] = [b"\xFF", b"\xE2\x82", b"\xC3", b"\xF0\x9F\xA6"];

pub struct Text {
    pub bytes: Vec<u8>,
    /// The same with `?` for each byte that is not UTF-8.
    pub mended: String,
    /// Where those sequences are.
    pub flaws: VecDeque<Range<usize>>,
}

impl Text {
    pub fn random(dice: &mut Dice, may_be_flawed: bool) -> Text {
        let mut bytes = Vec::from(if dice.one_in(6) { "\u{FEFF}" } else { "" });
        // Leaving pieces out makes some rare things usual, such as a comment that is never closed.
        let pieces: Vec<_> = PIECES.into_iter().filter(|_| !dice.one_in(3)).chain(["@"]).collect();
        let (has_flaws, most) =
            (may_be_flawed && dice.one_in(2), dice.pick(&[8, 30, 30, 150, 500]));
        for _ in 0..dice.below(most) {
            let is_flaw = has_flaws && dice.one_in(10);
            bytes.extend(if is_flaw { dice.pick(&FLAWS) } else { dice.pick(&pieces).as_bytes() });
        }
        let (mut mended, mut flaws) = (String::new(), VecDeque::new());
        for chunk in bytes.utf8_chunks() {
            mended += chunk.valid();
            let flaw = mended.len()..mended.len() + chunk.invalid().len();
            mended += &"?".repeat(flaw.len());
            flaws.extend(Some(flaw).filter(|flaw| !flaw.is_empty()));
        }
        Text { bytes, mended, flaws }
    }
}

/// Text that a lexer has shown. Until invalid bytes are reported, a control character stands in.
pub fn plain(text: &str) -> String {
    text.replace('\x7F', "?")
}

#[derive(Clone, Copy, PartialEq)]
pub enum Positions {
    Usual,
    /// Columns of UTF-16, tab stops 4 apart, any newline, and no byte order mark.
    Ruled,
}

impl Positions {
    pub fn first(self, text: &str) -> usize {
        3 * usize::from(self == Positions::Ruled && text.starts_with('\u{FEFF}'))
    }

    pub fn line_and_column(self, text: &str, offset: usize) -> (usize, usize) {
        let (mut line, mut column) = (1, 1);
        for (at, symbol) in text[..offset].char_indices().filter(|&(at, _)| at >= self.first(text))
        {
            (line, column) = match (self, symbol) {
                (Positions::Ruled, '\r') if text[at..].starts_with("\r\n") => (line, column + 1),
                (_, '\n') | (Positions::Ruled, '\r') => (line + 1, 1),
                (Positions::Ruled, '\t') => (line, usize::next_multiple_of(column, 4) + 1),
                (Positions::Ruled, _) => (line, column + symbol.len_utf16()),
                (Positions::Usual, _) => (line, column + 1),
            };
        }
        (line, column)
    }
}
