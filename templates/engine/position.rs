//! Lines and columns. They are counted only when asked for, from the last answer on.

use core::cell::Cell;

use super::text::Text;

/// A line and a column, both from 1. A line ends in `\n`, and a column is a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

#[derive(Clone, Debug)]
pub struct Lines {
    /// The column of the first byte in view.
    first_column: isize,
    /// The last position that was asked for.
    known: Cell<Mark>,
}

/// Text that an action has put back can lie before line 1 or column 1.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    position: usize,
    line: isize,
    column: isize,
}

impl Lines {
    #[inline(always)]
    pub const fn new() -> Lines {
        Lines { first_column: 1, known: Cell::new(Mark { position: 0, line: 1, column: 1 }) }
    }

    pub fn place<T: Text + ?Sized>(&self, input: &T, position: usize) -> Place {
        let Mark { line, column, .. } = self.mark(input, position);
        Place { line: line.max(1) as usize, column: column.max(1) as usize }
    }

    pub fn mark<T: Text + ?Sized>(&self, input: &T, position: usize) -> Mark {
        let (known, bytes) = (self.known.get(), input.raw());
        let between = &bytes[known.position.min(position)..known.position.max(position)];
        let direction = if position < known.position { -1 } else { 1 };
        let breaks = count(between, |byte| byte == b'\n');
        let symbols = |bytes| count(bytes, |byte| !T::continues_symbol(byte));
        let column = if breaks == 0 {
            known.column + direction * symbols(between)
        } else {
            match bytes[..position].iter().rposition(|&byte| byte == b'\n') {
                Some(newline) => 1 + symbols(&bytes[newline + 1..position]),
                None => self.first_column + symbols(&bytes[..position]),
            }
        };
        self.known.set(Mark { position, line: known.line + direction * breaks, column });
        self.known.get()
    }

    /// The state as plain numbers, which the copy of this engine in another lexer can `load`.
    #[cfg(not(without = "derive"))]
    #[inline]
    pub fn save(&self) -> [isize; 4] {
        let Mark { position, line, column } = self.known.get();
        [self.first_column, position as isize, line, column]
    }

    #[cfg(not(without = "derive"))]
    #[inline]
    pub fn load([first_column, position, line, column]: [isize; 4]) -> Lines {
        Lines { first_column, known: Cell::new(Mark { position: position as usize, line, column }) }
    }

    /// Prepares for the first `count` bytes of `input` to be dropped.
    #[cfg(not(without = "streams"))]
    pub fn shift<T: Text + ?Sized>(&mut self, input: &T, count: usize) {
        let mark = self.mark(input, count);
        *self = Lines { first_column: mark.column, known: Cell::new(Mark { position: 0, ..mark }) };
    }

    /// Gives a position the line and column of `mark`, after the text before it has changed.
    #[cfg(not(without = "edits"))]
    pub fn pin(&mut self, position: usize, mark: Mark) {
        self.known.set(Mark { position, ..mark });
    }
}

/// Sums in bytes, which the compiler turns into vector code.
#[inline]
fn count(bytes: &[u8], test: impl Fn(u8) -> bool) -> isize {
    let sum = |chunk: &[u8]| chunk.iter().fold(0_u8, |sum, &byte| sum + u8::from(test(byte)));
    bytes.chunks(224).map(|chunk| isize::from(sum(chunk))).sum()
}
