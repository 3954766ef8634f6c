//! How an action reaches beyond the text in view, which must stay where it is while the action runs.

extern crate std;

use std::io::{self, Read};

use super::automaton::Dfa;
use super::engine::automaton::Automaton;
use super::error::{Error, Fault};
#[cfg(not(without = "includes"))]
use super::includes::Switches;
use super::input::{Input, Symbol};
use super::orders::Cursor;
use super::runtime::stream::{self, Flow, Intake, Stored, Window};
use super::runtime::text::Text;

/// What an action has done at the edge of the window.
#[derive(Clone, Default)]
pub struct Moves {
    /// How many bytes it has consumed beyond the window.
    pub ahead: usize,
    /// The symbols that it has put back, the next one last.
    #[cfg(not(without = "edits"))]
    pub put_back: std::vec::Vec<Symbol>,
}

impl Moves {
    pub fn catch_up<I>(&mut self, window: &mut Window<Input>, cursor: &mut Cursor<I>) {
        if self.ahead > 0 {
            let end = window.text().len() + core::mem::take(&mut self.ahead);
            // The bytes are there and valid, so nothing is read and nothing can fail.
            if window.grow(Dfa, &mut io::empty(), usize::MAX).is_ok() {
                cursor.place.end = end;
            }
        }
        if window.take_flaws(Dfa, cursor) {
            cursor.fail(Fault::InvalidUtf8);
        }
    }

    #[cfg(not(without = "edits"))]
    pub fn insert_put_back<I>(&mut self, window: &mut Window<Input>, cursor: &mut Cursor<I>) {
        if self.put_back.is_empty() {
            return;
        }
        let text: <Input as Stored>::Store = self.put_back.drain(..).rev().collect();
        // The last symbol stays in front, for `^` to look at.
        let (end, first) = (cursor.place.end, Dfa.tables().first_position(window.text().raw()));
        let keep = window.text().previous_boundary(end).max(first.min(end));
        #[cfg(not(without = "more"))]
        let (keep, joined) =
            cursor.place.joined_start.map_or((keep, 0), |start| (keep.min(start), end - start));
        window.insert(Dfa, keep, &text, cursor);
        #[cfg(not(without = "more"))]
        {
            cursor.place.start = cursor.place.end - joined;
        }
        cursor.rejoin();
    }
}

/// The parts of a stream that an action may change.
pub struct Supply<'y> {
    pub(super) intake: &'y mut Intake,
    pub(super) reader: &'y mut dyn Read,
    pub(super) flow: &'y mut Flow,
    pub(super) error: &'y mut Option<Error>,
    pub(super) moves: &'y mut Moves,
    #[cfg(not(without = "includes"))]
    pub(super) switches: &'y mut Switches,
}

impl Supply<'_> {
    /// Consumes a symbol beyond the window, unless the stream ends or fails.
    ///
    /// An action cannot be taken up again, so here even a read that would block ends lexing. Going on
    /// would take the rest of what the action meant to consume for tokens.
    #[cfg(not(without = "input"))]
    pub fn read_ahead<I>(&mut self, cursor: &mut Cursor<I>) -> Option<Symbol> {
        cursor.order();
        let fault = loop {
            let ahead = self.moves.ahead;
            let rest = &self.intake.bytes()[ahead..];
            if self.flow.has_failed {
                return None;
            } else if cursor.place.token().len() + ahead > self.flow.max_token {
                break stream::Fault::TooLong;
            } else if let Some((symbol, length)) = Input::decode(rest) {
                self.moves.ahead += length;
                return Some(symbol);
            }
            let cut_off = self.intake.has_ended().then_some(rest.len());
            match Input::valid_prefix(&rest[..rest.len().min(4)]).1.or(cut_off) {
                Some(0) => return None,
                Some(length) => self.intake.mend(ahead..ahead + length, Dfa.tables().stand_in),
                None => match self.intake.read(self.reader) {
                    Ok(()) => {}
                    Err(error) => break stream::Fault::Read(error),
                },
            }
        };
        let is_early = self.flow.is_pushed && matches!(fault, stream::Fault::Read(_));
        cursor.fail(if is_early { Fault::NoChunk } else { Fault::of_stream(fault, self.error) });
        (self.flow.has_failed, cursor.order().has_stopped) = (true, true);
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
}
