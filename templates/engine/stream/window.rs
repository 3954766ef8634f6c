//! The part of a stream that the scanner can see.

extern crate std;

use core::borrow::Borrow;
use std::io::{self, Read};

use super::super::position::Lines;
use super::super::scanner::Scanner;
use super::{Intake, Stored};

/// How long a token may grow, with what must be read to end it, unless the program says otherwise.
pub const DEFAULT_MAX_TOKEN: usize = 64 << 20;

/// Why a window could not grow.
#[derive(Debug)]
pub enum Fault {
    /// The reader failed.
    Read(io::Error),
    /// The unfinished token is longer than the limit.
    TooLong,
}

impl Fault {
    /// Whether the same call may succeed later.
    pub fn is_passing(&self) -> bool {
        use io::ErrorKind::{TimedOut, WouldBlock};
        matches!(self, Fault::Read(error) if matches!(error.kind(), WouldBlock | TimedOut))
    }
}

/// Valid text from the start of the current token on, with one symbol before it for `^` to look at.
pub struct Window<T: Stored + ?Sized> {
    text: T::Store,
    /// The offset in the stream of the window's first byte. Text that was put back can make it
    /// negative.
    origin: i64,
    /// Whether no token can reach beyond the window: the stream ends there, or is invalid.
    is_complete: bool,
    /// The length of the invalid sequence that follows the window, or 0.
    invalid: usize,
    intake: Intake,
}

impl<T: Stored + ?Sized> Window<T> {
    pub fn new() -> Self {
        let (text, intake) = Default::default();
        Window { text, origin: 0, is_complete: false, invalid: 0, intake }
    }

    #[inline(always)]
    pub fn text(&self) -> &T {
        self.text.borrow()
    }

    #[inline(always)]
    pub fn origin(&self) -> i64 {
        self.origin
    }

    #[inline(always)]
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The text, and the bytes that follow it.
    #[inline(always)]
    pub fn split(&mut self) -> (&T, &mut Intake) {
        (self.text.borrow(), &mut self.intake)
    }

    /// Drops what lies before the symbol before `keep`, and returns how many bytes that was.
    pub fn drop_before(&mut self, keep: usize, scanner: &mut Scanner, lines: &mut Lines) -> usize {
        let count = self.text().previous_boundary(keep);
        if count > 0 {
            lines.shift(self.text(), count);
            scanner.shift(count);
            T::replace(&mut self.text, 0..count, T::valid_prefix(&[]).0);
            self.origin += count as i64;
        }
        count
    }

    /// Adds text or finds the window complete, reading only if it must. The token that needs the
    /// text starts at `keep`.
    pub fn grow(
        &mut self,
        reader: &mut dyn Read,
        keep: usize,
        max_token: usize,
    ) -> Result<(), Fault> {
        // Taking no more than the limit allows makes it the same wherever reads break.
        let allowed =
            max_token.checked_sub(self.text().raw().len() - keep).ok_or(Fault::TooLong)?;
        loop {
            let bytes = self.intake.bytes();
            let wanted = bytes.len().min(allowed.saturating_add(1));
            let rest_of_symbol =
                bytes[wanted..].iter().take(4).position(|&b| !T::continues_symbol(b));
            let taken = bytes.len().min(wanted + rest_of_symbol.map_or(4, |rest| rest));
            let (text, invalid) = T::valid_prefix(&bytes[..taken]);
            let (length, is_cut_short) = (text.raw().len(), taken < bytes.len());
            if length > 0 {
                T::append(&mut self.text, text);
                self.intake.consume(length);
                return Ok(());
            }
            if invalid.is_some() || is_cut_short || self.intake.has_ended() {
                (self.is_complete, self.invalid) = (true, invalid.unwrap_or(taken));
                return Ok(());
            }
            self.intake.read(reader).map_err(Fault::Read)?;
        }
    }

    /// At the end of a complete window: makes the invalid bytes that follow it the scanner's token,
    /// with a `?` standing in for each. Returns false if the stream has ended instead.
    pub fn take_invalid(&mut self, scanner: &mut Scanner) -> bool {
        let count = core::mem::take(&mut self.invalid);
        if count > 0 {
            let start = self.text().raw().len();
            T::append(&mut self.text, T::valid_prefix(&b"????"[..count]).0);
            self.intake.consume(count);
            self.is_complete = false;
            scanner.restart(start..start + count);
        }
        count > 0
    }

    /// Puts `inserted` before `position`, and the text of `kept` before that. The text from
    /// `position` on keeps its offsets and lines. Returns where `inserted` starts.
    #[cfg(not(without = "edits"))]
    pub fn insert(
        &mut self,
        kept: core::ops::Range<usize>,
        inserted: &T,
        position: usize,
        lines: &mut Lines,
    ) -> usize {
        let mark = lines.mark(self.text(), position);
        let length = kept.len() + inserted.raw().len();
        // Writing over consumed text moves nothing. Where there is too little, room is made for more.
        let (start, end) = match position.checked_sub(length) {
            Some(start) => (self.text().previous_boundary(start + 1), position),
            None => (0, 2 * length + 256),
        };
        let mut new = T::Store::default();
        // With nothing kept, the input starts here, and so must a line.
        for _ in start..end - length {
            T::append(&mut new, T::valid_prefix(b"\n").0);
        }
        T::append(&mut new, self.text().part(kept));
        T::append(&mut new, inserted);
        T::replace(&mut self.text, start..position, new.borrow());
        self.origin -= (end - position) as i64;
        lines.pin(end, mark);
        end - inserted.raw().len()
    }
}
