//! All that the engine knows about one lexer.

#[cfg(not(without = "candidates"))]
use super::candidates::Candidates;
#[cfg(not(without = "guards"))]
use super::guards::Guards;
use super::machine::{Cells, Machine, Point, State};
use super::outcome::Numbering;
#[cfg(not(without = "groups"))]
use super::tagged::Captures;
#[cfg(not(without = "trailing"))]
use super::trailing::Cut;

/// The byte order mark, in UTF-8.
#[cfg(not(without = "bom"))]
pub const BOM: &[u8] = b"\xEF\xBB\xBF";

/// Backing up over no more bytes than this is cheaper than remembering it.
pub const SHORT_BACKUP: usize = 16;

/// A lexer's whole automaton, and what its rules do.
pub struct Tables<'t> {
    pub machine: Machine<'t>,
    /// The states before this one have no way out, so no more input can change their match.
    pub first_open: State,
    /// For each state, the outcome of the match that it reports.
    pub outcomes: Cells<'t>,
    /// For each state, how many bytes were read beyond that match. It is empty if none ever are.
    pub overshoots: Cells<'t>,
    /// For each state, 1 if a walk can go on from it for ever and never accept.
    #[cfg(not(without = "dead-ends"))]
    pub endless: Cells<'t>,
    /// For each rule, how its trailing context is cut off.
    #[cfg(not(without = "trailing"))]
    pub cuts: &'t [Cut<'t>],
    #[cfg(not(without = "candidates"))]
    pub candidates: Candidates<'t>,
    #[cfg(not(without = "guards"))]
    pub guards: Guards<'t>,
    /// For each rule, its place in `captures` if it has groups.
    #[cfg(not(without = "groups"))]
    pub captures_of: Cells<'t>,
    #[cfg(not(without = "groups"))]
    pub captures: &'t [Captures<'t>],
    /// For each rule, the outcome of a match once it is cut.
    pub rule_outcomes: Cells<'t>,
    /// Whether the input is UTF-8, so that no token may end inside a character.
    pub is_text: bool,
    /// Whether an error covers all that was read before the dead end, and not just one symbol.
    pub long_errors: bool,
    /// The ASCII character that the rules take most like U+FFFD. In a stream it stands in for each
    /// byte that is not UTF-8.
    #[cfg(not(without = "streams"))]
    pub stand_in: u8,
    /// Whether a byte order mark at the start is no part of the input.
    #[cfg(not(without = "bom"))]
    pub skips_bom: bool,
}

impl Tables<'_> {
    #[inline(always)]
    pub fn numbering(&self) -> Numbering {
        Numbering { rules: self.rule_outcomes.count() }
    }

    /// Where the first token starts.
    #[inline(always)]
    pub fn first_position(&self, input: &[u8]) -> usize {
        #[cfg(not(without = "bom"))]
        if self.skips_bom && input.starts_with(BOM) {
            return BOM.len();
        }
        0
    }

    /// The byte before a token at `position`, unless that is the first.
    #[inline(always)]
    pub fn before(&self, input: &[u8], position: usize) -> Option<u8> {
        #[cfg(not(without = "bom"))]
        if position == self.first_position(input) {
            return None;
        }
        if position.wrapping_sub(1) < input.len() {
            Some(input[position - 1])
        } else {
            None
        }
    }

    /// Where the walk of a token begins.
    #[inline(always)]
    pub fn start_point(&self, condition: usize, input: &[u8], position: usize) -> Point {
        Point { state: self.machine.start(condition, self.before(input, position)), position }
    }

    /// The first position from `position` on that is not inside a symbol.
    #[inline(always)]
    pub fn symbol_boundary(&self, input: &[u8], mut position: usize) -> usize {
        while self.is_text && position < input.len() && input[position] & 0xC0 == 0x80 {
            position += 1;
        }
        position
    }
}
