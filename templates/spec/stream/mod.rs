//! Input that is read as it is needed.

extern crate std;

#[cfg(not(without = "includes"))]
mod includes;
#[cfg(not(without = "supply"))]
mod supply;

use std::io::Read;

#[cfg(not(without = "includes"))]
use self::includes::Includes;
#[cfg(not(without = "supply"))]
use self::supply::Moves;
#[cfg(not(without = "supply"))]
pub use self::supply::Supply;
use super::cursor::Cursor;
use super::engine::stream::{Chunks, Fault, Window, DEFAULT_MAX_TOKEN};
use super::engine::text::Text;
use super::source::Sealed;
use super::{Error, ErrorKind, Input};

/// Input that comes from a reader.
pub struct Stream<R> {
    window: Window<Input>,
    reader: R,
    state: State,
    #[cfg(not(without = "supply"))]
    moves: Moves,
    #[cfg(not(without = "includes"))]
    includes: Includes,
}

struct State {
    max_token: usize,
    /// Whether a read that would block is no error, but a wait for the next chunk.
    is_pushed: bool,
    has_failed: bool,
}

impl<R> Stream<R> {
    pub(super) fn new(reader: R) -> Self {
        Stream {
            window: Window::new(),
            reader,
            state: State { max_token: DEFAULT_MAX_TOKEN, is_pushed: false, has_failed: false },
            #[cfg(not(without = "supply"))]
            moves: Moves::default(),
            #[cfg(not(without = "includes"))]
            includes: Includes::default(),
        }
    }

    pub(super) fn set_max_token(&mut self, bytes: usize) {
        self.state.max_token = bytes;
    }
}

#[cfg(not(without = "owned"))]
impl<'input> Stream<&'input [u8]> {
    pub(super) fn of_slice(input: &'input Input) -> Self {
        let mut stream = Stream::new(input.raw());
        stream.set_max_token(usize::MAX);
        stream
    }
}

impl Stream<Chunks> {
    pub(super) fn of_chunks() -> Self {
        let mut stream = Stream::new(Chunks::default());
        stream.state.is_pushed = true;
        stream
    }

    pub(super) fn chunks(&mut self) -> &mut Chunks {
        &mut self.reader
    }
}

impl State {
    fn awaits_chunk(&self, fault: &Fault) -> bool {
        self.is_pushed && fault.is_passing()
    }

    fn report(&mut self, fault: Fault, cursor: &mut Cursor) {
        self.has_failed = !fault.is_passing();
        cursor.fail(match fault {
            Fault::Read(error) => Error::caused_by(ErrorKind::Read(error.kind()), &error),
            Fault::TooLong => Error::new(ErrorKind::TooLong, "the token is longer than the limit"),
        });
    }
}

impl<R: Read> Sealed for Stream<R> {
    #[inline(always)]
    fn text(&self) -> &Input {
        self.window.text()
    }

    #[inline(always)]
    fn origin(&self) -> i64 {
        self.window.origin()
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.window.is_complete()
    }

    #[inline(never)]
    fn refill(&mut self, cursor: &mut Cursor) -> bool {
        if self.state.has_failed {
            return false;
        }
        let start = cursor.token().start;
        let start = start - self.window.drop_before(start, &mut cursor.scanner, &mut cursor.lines);
        #[cfg(not(without = "more"))]
        {
            cursor.joined_start = cursor.joined_start.and(Some(start));
        }
        let reader: &mut dyn Read = &mut self.reader;
        #[cfg(not(without = "includes"))]
        let reader = self.includes.lend(reader).0;
        let Err(fault) = self.window.grow(reader, start, self.state.max_token) else { return true };
        if !self.state.awaits_chunk(&fault) {
            self.state.report(fault, cursor);
        }
        if self.state.has_failed {
            cursor.scanner.seek(start..self.window.text().len());
        }
        false
    }

    #[inline(never)]
    fn report_invalid(&mut self, cursor: &mut Cursor) -> bool {
        let is_invalid = self.window.take_invalid(&mut cursor.scanner);
        if is_invalid {
            cursor.fail(Error::new(ErrorKind::InvalidUtf8, "invalid UTF-8"));
        }
        is_invalid
    }

    #[cfg(not(without = "supply"))]
    #[inline(always)]
    fn lend(&mut self) -> (&Input, Option<Supply<'_>>) {
        let (text, intake) = self.window.split();
        let reader: &mut dyn Read = &mut self.reader;
        #[cfg(not(without = "includes"))]
        let (reader, switches) = self.includes.lend(reader);
        let supply = Supply {
            intake,
            reader,
            state: &mut self.state,
            moves: &mut self.moves,
            #[cfg(not(without = "includes"))]
            switches,
        };
        (text, Some(supply))
    }

    #[cfg(not(without = "supply"))]
    fn catch_up(&mut self, cursor: &mut Cursor) {
        self.moves.catch_up(&mut self.window, cursor);
    }

    #[cfg(not(without = "owned"))]
    fn edit(&mut self, cursor: &mut Cursor) {
        #[cfg(not(without = "edits"))]
        self.moves.insert_put_back(&mut self.window, cursor);
        #[cfg(not(without = "includes"))]
        self.includes.switch(&mut self.window, cursor);
    }

    #[cfg(not(without = "includes"))]
    fn depth(&self) -> usize {
        self.includes.depth()
    }

    #[cfg(not(without = "includes"))]
    fn leave(&mut self, cursor: &mut Cursor) {
        self.includes.leave(&mut self.window, cursor);
    }
}
