//! How an action reaches beyond the text in view, which must stay where it is while the action runs.

extern crate std;

use std::io::{self, Read};

use super::super::cursor::Cursor;
use super::super::engine::stream::{Fault, Intake, Stored, Window};
use super::super::engine::text::Text;
use super::super::{Input, Symbol};
#[cfg(not(without = "includes"))]
use super::includes::{Reader, Switches};
use super::State;

/// What an action has done at the edge of the window.
#[derive(Default)]
pub struct Moves {
    /// How many bytes it has consumed beyond the window.
    ahead: usize,
    /// The symbols that it has put back, the next one last.
    #[cfg(not(without = "edits"))]
    put_back: std::vec::Vec<Symbol>,
}

impl Moves {
    pub fn catch_up(&mut self, window: &mut Window<Input>, cursor: &mut Cursor) {
        if self.ahead > 0 {
            let end = window.text().len() + core::mem::take(&mut self.ahead);
            // The bytes are there, so nothing is read and nothing can fail.
            if window.grow(&mut io::empty(), 0, usize::MAX).is_ok() {
                cursor.scanner.seek(cursor.scanner.span().start..end);
            }
        }
    }

    #[cfg(not(without = "edits"))]
    pub fn insert_put_back(&mut self, window: &mut Window<Input>, cursor: &mut Cursor) {
        if self.put_back.is_empty() {
            return;
        }
        let text: <Input as Stored>::Store = self.put_back.drain(..).rev().collect();
        let end = cursor.token().end;
        // The last symbol stays in front, for `^` to look at.
        let kept = window.text().previous_boundary(end)..end;
        #[cfg(not(without = "more"))]
        let kept = cursor.joined_start.unwrap_or(kept.start)..end;
        let start = window.insert(kept.clone(), &text, end, &mut cursor.lines);
        cursor.restart(start - kept.len()..start);
    }
}

/// The parts of a stream that an action may change.
pub struct Supply<'y> {
    pub(super) intake: &'y mut Intake,
    pub(super) reader: &'y mut dyn Read,
    pub(super) state: &'y mut State,
    pub(super) moves: &'y mut Moves,
    #[cfg(not(without = "includes"))]
    pub(super) switches: &'y mut Switches,
}

impl Supply<'_> {
    #[inline(always)]
    pub fn ahead(&self) -> usize {
        self.moves.ahead
    }

    pub fn forget_ahead(&mut self) {
        self.moves.ahead = 0;
    }

    /// Consumes a symbol beyond the window. There is none where the stream ends, fails or is invalid.
    #[cfg(not(without = "input"))]
    pub fn read_ahead(&mut self, cursor: &mut Cursor) -> Option<Symbol> {
        cursor.has_orders = true;
        let fault = loop {
            let rest = &self.intake.bytes()[self.moves.ahead..];
            if cursor.token().len() + self.moves.ahead > self.state.max_token {
                break Fault::TooLong;
            } else if let Some((symbol, length)) = Input::decode(rest) {
                self.moves.ahead += length;
                return Some(symbol);
            } else if self.intake.has_ended() || Input::valid_prefix(rest).1.is_some() {
                return None;
            } else if let Err(error) = self.intake.read(self.reader) {
                break Fault::Read(error);
            }
        };
        if self.state.awaits_chunk(&fault) {
            cursor.misuse("`input` needs a chunk that has not been pushed yet");
        } else {
            self.state.report(fault, cursor);
        }
        if self.state.has_failed {
            cursor.stop();
        }
        None
    }

    /// Whether the next symbol is not the one after the cursor.
    #[cfg(not(without = "edits"))]
    pub fn has_moved(&self) -> bool {
        self.moves.ahead > 0 || !self.moves.put_back.is_empty()
    }

    #[cfg(not(without = "edits"))]
    pub fn put_back(&mut self, symbol: Symbol, bytes: &[u8]) {
        let Moves { ahead, put_back } = self.moves;
        if put_back.is_empty() && self.intake.bytes()[..*ahead].ends_with(bytes) {
            *ahead -= bytes.len();
        } else {
            put_back.push(symbol);
        }
    }

    #[cfg(not(without = "edits"))]
    pub fn take_put_back(&mut self) -> Option<Symbol> {
        self.moves.put_back.pop()
    }

    /// Orders a switch to a new reader, or with `None` back from the current one.
    #[cfg(not(without = "includes"))]
    pub fn switch(&mut self, reader: Option<Reader>, cursor: &mut Cursor) {
        self.switches.order(reader, cursor);
    }

    #[cfg(not(without = "includes"))]
    pub fn depth(&self) -> usize {
        self.switches.depth
    }
}
