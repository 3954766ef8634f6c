//! The part of a stream that the engine can see.

extern crate std;

use core::borrow::Borrow;
use std::io::{self, Read};

use super::super::super::engine::machine::Point;
#[cfg(not(without = "bom"))]
use super::super::super::engine::tables::BOM;
use super::super::cursor::Cursor;
use super::super::place::Hindrance;
use super::super::ruler::Ruled;
use super::super::scan::Scan;
use super::intake::Intake;
use super::store::Stored;

/// What a stream yields in the place of a token.
#[derive(Debug)]
pub enum Fault {
    /// The reader failed.
    Read(io::Error),
    /// The unfinished token is longer than the limit.
    TooLong,
    /// The token holds bytes that are not UTF-8.
    InvalidUtf8,
}

/// How a stream is read.
#[derive(Clone, Copy)]
pub struct Flow {
    /// How long a token may grow, with what must be read to end it.
    pub max_token: usize,
    /// Whether a read that would block is no error, but a wait for the next chunk.
    pub is_pushed: bool,
    pub has_failed: bool,
}

impl Flow {
    pub const fn new(is_pushed: bool) -> Flow {
        Flow { max_token: 64 << 20, is_pushed, has_failed: false }
    }
}

/// Valid text from the start of the current token on, with a few symbols before it for `^` to look at.
pub struct Window<T: Stored + ?Sized> {
    text: T::Store,
    /// The offset in the stream of the window's first byte. Text that was put back can make it
    /// negative.
    origin: i64,
    /// Whether the stream ends with the window.
    is_complete: bool,
    /// The offset up to which the stream must be read before scanning goes on.
    wanted: i64,
    intake: Intake,
}

impl<T: Stored + ?Sized> Window<T> {
    pub fn new() -> Self {
        let (text, intake) = Default::default();
        Window { text, origin: 0, is_complete: false, wanted: 0, intake }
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

    /// Where the first invalid byte that is not reported yet lies.
    #[inline(always)]
    pub fn first_flaw(&self) -> Option<usize> {
        self.intake.flaws.front().map(|flaw| (flaw.start - self.origin).max(0) as usize)
    }

    /// Goes back to the start of the token, to find it again once the window reaches `position`.
    #[cfg(not(without = "derive"))]
    pub fn wait_for<I, F>(&mut self, position: usize, cursor: &mut Cursor<I, F>) {
        self.wanted = self.origin.saturating_add(position.min(isize::MAX as usize) as i64);
        cursor.place.end = cursor.place.start;
        self.hinder(cursor);
    }

    /// Finishes the match that got as far as `from`, or reads on. `None` means that scanning goes on.
    #[inline(never)]
    pub fn scan<I, F>(
        &mut self,
        lexer: impl Ruled,
        reader: &mut dyn Read,
        flow: &mut Flow,
        cursor: &mut Cursor<I, F>,
        from: Point,
    ) -> Result<Option<Scan>, Fault> {
        #[cfg(not(without = "guards"))]
        if self.first_flaw().is_some() || cursor.rare.is_some() {
            cursor.rare().careful.flaw = self.first_flaw();
        }
        cursor.place.start = cursor.place.end;
        #[cfg(not(without = "groups"))]
        cursor.place.groups.clear();
        let scan = match self.shortfall() {
            0 => cursor.finish_match(lexer, self.text().raw(), self.is_complete, from),
            _ => Some(Scan::Pause),
        };
        if scan != Some(Scan::Pause) {
            return if self.take_flaws(lexer, cursor) { Err(Fault::InvalidUtf8) } else { Ok(scan) };
        }
        if flow.has_failed {
            return Ok(Some(Scan::Pause));
        }
        self.drop_consumed(lexer, cursor);
        let kept = cursor.place.token().start..self.text().raw().len();
        // Taking no more than the limit allows makes it the same wherever reads break.
        let allowed = flow.max_token.checked_sub(kept.len()).max(self.shortfall().checked_sub(1));
        let result = allowed.ok_or(Fault::TooLong).and_then(|most| self.grow(lexer, reader, most));
        #[cfg(not(without = "bom"))]
        if (self.origin, cursor.place.end) == (0, 0) {
            let first = lexer.tables().first_position(self.text().raw());
            cursor.place.seek(first..first);
            // In bytes the mark may come in pieces.
            let seen = self.text().raw();
            self.wanted =
                self.wanted.max(if BOM[..2].starts_with(seen) { seen.len() as i64 + 1 } else { 0 });
        }
        self.hinder(cursor);
        match result {
            Ok(()) => Ok(None),
            Err(Fault::Read(error)) if is_passing(&error) => match flow.is_pushed {
                true => Ok(Some(Scan::Pause)),
                false => Err(Fault::Read(error)),
            },
            Err(fault) => Err(self.give_up(lexer, fault, flow, cursor)),
        }
    }

    /// Ends lexing, with an error that covers all that is in view.
    pub fn give_up<I, F>(
        &mut self,
        lexer: impl Ruled,
        fault: Fault,
        flow: &mut Flow,
        cursor: &mut Cursor<I, F>,
    ) -> Fault {
        cursor.place.end = self.text().raw().len();
        self.take_flaws(lexer, cursor);
        (flow.has_failed, self.is_complete) = (true, false);
        fault
    }

    /// Whether the token holds invalid bytes. Each then shows as `?`, and is not reported again.
    pub fn take_flaws<I, F>(&mut self, lexer: impl Ruled, cursor: &mut Cursor<I, F>) -> bool {
        let is_flawed = self.first_flaw().is_some_and(|flaw| flaw < cursor.place.end);
        while let Some(start) = self.first_flaw().filter(|&flaw| flaw < cursor.place.end) {
            let end = self.intake.flaws.pop_front().map_or(0, |flaw| flaw.end - self.origin);
            let end = (end.max(0) as usize).min(self.text().raw().len());
            // Text that an action has put back may have been written over it.
            if self.text().raw()[start..end].is_ascii() {
                // Failed walks are replayed, which must be over the text that they failed on.
                cursor.rare().careful.shift(lexer.tables(), self.text().raw(), end, end);
                T::replace(&mut self.text, start..end, T::valid_prefix(&b"????"[..end - start]).0);
                cursor.place.end = cursor.place.end.max(end);
            }
        }
        self.hinder(cursor);
        is_flawed
    }

    /// Keeps the cursor off the branches while the window needs a look at each match.
    pub fn hinder<I, F>(&self, cursor: &mut Cursor<I, F>) {
        cursor.place.set(Hindrance::Source, self.first_flaw().is_some() || self.shortfall() > 0);
    }

    fn shortfall(&self) -> usize {
        let missing = self.wanted.saturating_sub(self.origin + self.text().raw().len() as i64);
        if self.is_complete {
            0
        } else {
            missing.max(0) as usize
        }
    }

    /// Drops what lies before the token, if that is worth moving the rest.
    fn drop_consumed<I, F>(&mut self, lexer: impl Ruled, cursor: &mut Cursor<I, F>) {
        let text = self.text();
        let count = text.previous_boundary(text.previous_boundary(cursor.place.token().start));
        // In bytes, what is kept must not be taken for a byte order mark.
        let count = text.previous_boundary(count.saturating_sub(1));
        if count > (text.raw().len() - count) / 2 {
            #[cfg(test)]
            super::super::super::engine::steps::count(text.raw().len());
            cursor.shift(lexer, text.raw(), count);
            T::replace(&mut self.text, 0..count, T::valid_prefix(&[]).0);
            self.origin += count as i64;
        }
    }

    /// Adds one more than `most` bytes or fewer, or finds the window complete. It reads only if it must.
    pub fn grow(
        &mut self,
        lexer: impl Ruled,
        reader: &mut dyn Read,
        most: usize,
    ) -> Result<(), Fault> {
        loop {
            let bytes = self.intake.bytes();
            let wanted = bytes.len().min(most.saturating_add(1));
            let rest_of_symbol =
                bytes[wanted..].iter().take(4).position(|&b| !T::continues_symbol(b));
            let taken = bytes.len().min(wanted + rest_of_symbol.unwrap_or(4));
            let (text, invalid) = T::valid_prefix(&bytes[..taken]);
            let (length, is_cut_short) = (text.raw().len(), taken < bytes.len());
            if length > 0 {
                T::append(&mut self.text, text);
                self.intake.consume(length);
                return Ok(());
            }
            if invalid.is_some() || taken > 0 && (is_cut_short || self.intake.has_ended()) {
                self.intake.mend(0..invalid.unwrap_or(taken), lexer.tables().stand_in);
            } else if self.intake.has_ended() {
                self.is_complete = true;
                return Ok(());
            } else {
                self.intake.read(reader).map_err(Fault::Read)?;
            }
        }
    }

    /// Puts `inserted` after the token, and the text from `keep` to there before that, and makes the
    /// latter the token. What followed keeps its offsets.
    #[cfg(not(without = "edits"))]
    pub fn insert<I, F>(
        &mut self,
        lexer: impl Ruled,
        keep: usize,
        inserted: &T,
        cursor: &mut Cursor<I, F>,
    ) {
        let (text, position) = (self.text(), cursor.place.end);
        let length = position - keep + inserted.raw().len();
        // Writing over consumed text moves nothing. Where there is too little, room is made for more.
        let (start, end) = match position.checked_sub(length) {
            Some(start) => (text.previous_boundary(start + 1), position),
            None => (0, 2 * length + text.raw().len() + 256),
        };
        #[cfg(test)]
        super::super::super::engine::steps::count(end - start);
        let mut new = T::Store::default();
        // With nothing kept, the input starts here, and so must a line.
        for _ in start..end - length {
            T::append(&mut new, T::valid_prefix(b"\n").0);
        }
        T::append(&mut new, text.part(keep..position));
        T::append(&mut new, inserted);
        cursor.splice(lexer, text.raw(), &new.borrow().raw()[end - length - start..], end);
        T::replace(&mut self.text, start..position, new.borrow());
        self.origin -= (end - position) as i64;
        cursor.place.seek(end - length..end - inserted.raw().len());
    }
}

impl<T: Stored + ?Sized> Clone for Window<T> {
    fn clone(&self) -> Self {
        Window { text: self.text.clone(), intake: self.intake.clone(), ..*self }
    }
}

/// Whether the same read may succeed later.
fn is_passing(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut)
}
