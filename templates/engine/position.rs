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
    first_column: usize,
    /// The last position that was asked for, and its place.
    known: Cell<(usize, Place)>,
}

impl Lines {
    #[inline(always)]
    pub const fn new() -> Lines {
        Lines { first_column: 1, known: Cell::new((0, Place { line: 1, column: 1 })) }
    }

    pub fn place<T: Text + ?Sized>(&self, input: &T, position: usize) -> Place {
        let (from, known) = self.known.get();
        let bytes = input.raw();
        let between = &bytes[from.min(position)..from.max(position)];
        let breaks = count(between, |byte| byte == b'\n');
        let symbols = |bytes| count(bytes, |byte| !T::continues_symbol(byte));
        let shifted = |base: usize, amount: usize| {
            if position >= from {
                base + amount
            } else {
                base.saturating_sub(amount).max(1)
            }
        };
        let column = if breaks == 0 {
            shifted(known.column, symbols(between))
        } else {
            match bytes[..position].iter().rposition(|&byte| byte == b'\n') {
                Some(newline) => 1 + symbols(&bytes[newline + 1..position]),
                None => self.first_column + symbols(&bytes[..position]),
            }
        };
        let place = Place { line: shifted(known.line, breaks), column };
        self.known.set((position, place));
        place
    }

    /// Prepares for the first `count` bytes of `input` to be dropped.
    #[cfg(not(without = "streams"))]
    pub fn shift<T: Text + ?Sized>(&mut self, input: &T, count: usize) {
        let place = self.place(input, count);
        *self = Lines { first_column: place.column, known: Cell::new((0, place)) };
    }

    /// Declares the place of a position, after the text before it has changed.
    #[cfg(not(without = "edits"))]
    pub fn pin(&mut self, position: usize, place: Place) {
        self.known.set((position, place));
    }
}

/// Sums in bytes, which the compiler turns into vector code.
#[inline]
fn count(bytes: &[u8], test: impl Fn(u8) -> bool) -> usize {
    let sum = |chunk: &[u8]| chunk.iter().fold(0_u8, |sum, &byte| sum + u8::from(test(byte)));
    bytes.chunks(224).map(|chunk| usize::from(sum(chunk))).sum()
}
