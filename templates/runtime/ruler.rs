//! How lines and columns are counted.

use core::ops::Range;

use super::super::engine::automaton::Automaton;
use super::super::engine::run::Run;

/// What a column is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Columns {
    Chars,
    Bytes,
    Utf16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ruler {
    pub columns: Columns,
    /// The distance between tab stops.
    pub tab: usize,
    /// Whether CR and CRLF end a line, as LF does.
    pub any_newline: bool,
}

/// An automaton, with the ruler of its lexer.
pub trait Ruled: Automaton {
    fn ruler(&self) -> Ruler;
}

/// A position with its line and column. Text that was put back can lie before line 1 or column 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub position: usize,
    pub line: isize,
    pub column: isize,
}

/// The bytes that take one column and end no line: under any ruler, and under the usual one.
const EVEN: [&Run; 2] =
    [&Run::new(&[(b' ', 0x7F)], None), &Run::new(&[(0, b'\t'), (0x0B, 0x7F)], None)];

impl Ruler {
    /// Goes on from a mark to `position` and as far beyond as each byte takes one column. It fails if
    /// anything but such bytes and line feeds lies between the two.
    #[inline(always)]
    pub fn advance_evenly(self, input: &[u8], mut mark: Mark, position: usize) -> Option<Mark> {
        let even = EVEN[usize::from(self.tab <= 1 && !self.any_newline)];
        loop {
            while mark.position < position && input[mark.position] == b'\n' {
                if self.any_newline && input[..mark.position].ends_with(b"\r") {
                    return None;
                }
                mark = Mark { position: mark.position + 1, line: mark.line + 1, column: 1 };
            }
            let end = even.skip(input, mark.position);
            (mark.position, mark.column) = (end, mark.column + (end - mark.position) as isize);
            if end >= position || input[end] != b'\n' {
                return (end >= position).then_some(mark);
            }
        }
    }

    /// The mark of `position`, which is not before `from`.
    #[inline]
    pub fn advance(self, input: &[u8], from: Mark, position: usize) -> Mark {
        let breaks = self.breaks(input, from.position..position);
        let (start, column) = match breaks {
            0 if !self.any_newline => (from.position, from.column),
            _ => self
                .line_start(input, from.position..position)
                .map_or((from.position, from.column), |start| (start, 1)),
        };
        Mark {
            position,
            line: from.line + breaks,
            column: self.column_after(&input[start..position], column),
        }
    }

    /// How many lines end in the range. The CR of a CRLF ends one, and its LF takes no room.
    #[inline]
    pub fn breaks(self, input: &[u8], range: Range<usize>) -> isize {
        let feeds = count(&input[range.clone()], |byte| byte == b'\n');
        #[cfg(not(without = "ruler"))]
        if self.any_newline {
            let pairs = input[range.start.saturating_sub(1)..range.end].windows(2);
            let both = pairs.filter(|pair| pair == b"\r\n").count() as isize;
            return feeds + count(&input[range], |byte| byte == b'\r') - both;
        }
        feeds
    }

    /// The position of the CR, if `position` lies between the two bytes of a line end.
    #[inline(always)]
    pub fn line_end_around(self, input: &[u8], position: usize) -> Option<usize> {
        let before = position.checked_sub(1).filter(|_| self.any_newline)?;
        input.get(before..)?.starts_with(b"\r\n").then_some(before)
    }

    /// Where the last line that starts in the range does.
    #[inline]
    pub fn line_start(self, input: &[u8], range: Range<usize>) -> Option<usize> {
        let ends_line = |&byte: &u8| byte == b'\n' || self.any_newline && byte == b'\r';
        let length = input[range.clone()].iter().rev().position(ends_line);
        #[cfg(test)]
        super::super::engine::steps::count(length.unwrap_or(range.len()));
        Some(range.end - length?)
    }

    /// The column after text that starts in `column` and ends no line.
    #[inline]
    fn column_after(self, text: &[u8], column: isize) -> isize {
        #[cfg(not(without = "ruler"))]
        if self.tab > 1 {
            let (tab, mut pieces) = (self.tab as isize, text.split(|&byte| byte == b'\t'));
            let first = column + pieces.next().map_or(0, |piece| self.width(piece));
            let stop_after = |column: isize| column + tab - (column - 1).rem_euclid(tab);
            return pieces.fold(first, |column, piece| stop_after(column) + self.width(piece));
        }
        column + self.width(text)
    }

    /// The columns from `position` to the end of `text`, which are in one line. It is `None` if they
    /// depend on where that line starts.
    #[inline]
    pub fn width_back(self, text: &[u8], anchor: Mark, position: usize) -> Option<isize> {
        #[cfg(not(without = "ruler"))]
        if self.tab > 1 && text[position..].contains(&b'\t') {
            // Counting from any earlier tab gives the same width as from the start of the line.
            let mut earlier = text[anchor.position..position].iter().rev();
            let length = earlier.position(|byte| b"\t\n\r".contains(byte))?;
            let stop = Some(position - length).filter(|stop| text[stop - 1] == b'\t')?;
            let column = self.column_after(&text[stop..position], 1);
            return Some(self.column_after(&text[position..], column) - column);
        }
        Some(self.width(&text[position..]))
    }

    /// The columns that text takes if each tab takes one.
    #[inline]
    pub fn width(self, text: &[u8]) -> isize {
        let chars = || count(text, |byte| byte & 0xC0 != 0x80);
        match self.columns {
            Columns::Chars => chars(),
            Columns::Bytes => text.len() as isize,
            Columns::Utf16 => chars() + count(text, |byte| byte >= 0xF0),
        }
    }
}

/// Sums in bytes, which the compiler turns into vector code.
#[inline]
fn count(bytes: &[u8], test: impl Fn(u8) -> bool) -> isize {
    #[cfg(test)]
    super::super::engine::steps::count(bytes.len());
    let sum = |chunk: &[u8]| chunk.iter().fold(0_u8, |sum, &byte| sum + u8::from(test(byte)));
    bytes.chunks(224).map(|chunk| isize::from(sum(chunk))).sum()
}
