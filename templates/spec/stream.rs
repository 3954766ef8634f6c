//! Input that is read as it is needed.

extern crate std;

use std::io::Read;

use super::automaton::Dfa;
use super::engine::machine::Point;
use super::error::{Error, Fault};
#[cfg(not(without = "includes"))]
use super::includes::Includes;
use super::input::Input;
use super::orders::Cursor;
use super::runtime::scan::Scan;
use super::runtime::stream::{Flow, Window};
#[cfg(not(without = "owned"))]
use super::runtime::text::Text;
use super::source::Sealed;
#[cfg(not(without = "supply"))]
use super::supply::{Moves, Supply};

/// Input that comes from a reader.
pub struct Stream<R> {
    window: Window<Input>,
    pub(super) reader: R,
    pub(super) flow: Flow,
    error: Option<Error>,
    #[cfg(not(without = "supply"))]
    moves: Moves,
    #[cfg(not(without = "includes"))]
    includes: Includes,
}

impl<R> Stream<R> {
    pub(super) fn new(reader: R, flow: Flow) -> Self {
        Stream {
            window: Window::new(),
            reader,
            flow,
            error: None,
            #[cfg(not(without = "supply"))]
            moves: Moves::default(),
            #[cfg(not(without = "includes"))]
            includes: Includes::default(),
        }
    }
}

/// A slice as a reader: all of it, and what is not read yet.
#[cfg(not(without = "owned"))]
#[derive(Clone)]
pub struct Copied<'input>(pub(super) &'input Input, &'input [u8]);

#[cfg(not(without = "owned"))]
impl Read for Copied<'_> {
    fn read(&mut self, room: &mut [u8]) -> std::io::Result<usize> {
        self.1.read(room)
    }
}

#[cfg(not(without = "owned"))]
impl<'input> Stream<Copied<'input>> {
    pub(super) fn of_slice(input: &'input Input) -> Self {
        Stream::new(Copied(input, input.raw()), Flow { max_token: usize::MAX, ..Flow::new(false) })
    }

    /// The part of the slice that is still to be scanned.
    pub(super) fn remainder<I>(&self, cursor: &Cursor<I>) -> &'input Input {
        let offset = self.window.origin() + cursor.unchanged_from() as i64;
        #[cfg(not(without = "includes"))]
        let offset = self.includes.outermost_offset().unwrap_or(offset);
        self.reader.0.part(offset as usize..self.reader.0.len())
    }

    #[cfg(without = "includes")]
    pub(super) fn copy(&self) -> Self {
        let (window, reader, moves) =
            (self.window.clone(), self.reader.clone(), self.moves.clone());
        Stream { window, reader, flow: self.flow, error: None, moves }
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

    fn scan<I>(&mut self, cursor: &mut Cursor<I>, from: Point) -> Option<Scan> {
        let reader: &mut dyn Read = &mut self.reader;
        #[cfg(not(without = "includes"))]
        let reader = self.includes.lend(reader).0;
        let fault = match self.window.scan(Dfa, reader, &mut self.flow, cursor, from) {
            Ok(scan) => return scan,
            Err(fault) => Fault::of_stream(fault, &mut self.error),
        };
        #[cfg(not(without = "more"))]
        if let Fault::InvalidUtf8 = fault {
            cursor.place.front.wants_more = false;
        }
        cursor.fail(fault);
        Some(Scan::Pause)
    }

    #[inline(always)]
    fn take_error(&mut self) -> Option<Error> {
        self.error.take()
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
            flow: &mut self.flow,
            error: &mut self.error,
            moves: &mut self.moves,
            #[cfg(not(without = "includes"))]
            switches,
        };
        (text, Some(supply))
    }

    #[cfg(not(without = "supply"))]
    fn catch_up<I>(&mut self, cursor: &mut Cursor<I>) {
        self.moves.catch_up(&mut self.window, cursor);
    }

    #[cfg(not(without = "owned"))]
    fn edit<I>(&mut self, cursor: &mut Cursor<I>) {
        #[cfg(not(without = "edits"))]
        self.moves.insert_put_back(&mut self.window, cursor);
        #[cfg(not(without = "includes"))]
        self.includes.switch(&mut self.window, cursor);
    }

    #[cfg(not(without = "includes"))]
    fn leave<I>(&mut self, cursor: &mut Cursor<I>) -> bool {
        self.includes.leave(&mut self.window, cursor)
    }
}
