//! Where a lexer's input comes from.

use super::cursor::Cursor;
#[cfg(not(without = "supply"))]
use super::stream::Supply;
use super::Input;

/// Where a lexer's input comes from. The methods are the lexer's own business.
pub trait Source: Sealed {}

impl<S: Sealed> Source for S {}

/// All but the first have the answer for input that is whole from the start.
pub trait Sealed {
    /// The text in view.
    fn text(&self) -> &Input;

    /// Its offset in the whole input.
    #[inline(always)]
    fn origin(&self) -> i64 {
        0
    }

    /// Whether no token can reach beyond it.
    #[inline(always)]
    fn is_complete(&self) -> bool {
        true
    }

    /// Brings more into view. Returns whether the scanner should try again.
    #[inline(always)]
    fn refill(&mut self, _: &mut Cursor) -> bool {
        false
    }

    /// At the end of a complete view: reports what is wrong with the bytes after it, if any follow.
    #[inline(always)]
    fn report_invalid(&mut self, _: &mut Cursor) -> bool {
        false
    }

    /// The text in view, and the means for an action to reach beyond it.
    #[cfg(not(without = "supply"))]
    #[inline(always)]
    fn lend(&mut self) -> (&Input, Option<Supply<'_>>) {
        (self.text(), None)
    }

    /// Makes what an action has read beyond the view a part of the token.
    #[cfg(not(without = "supply"))]
    fn catch_up(&mut self, _: &mut Cursor) {}

    /// Changes the input as an action has asked.
    #[cfg(not(without = "owned"))]
    fn edit(&mut self, _: &mut Cursor) {}

    /// How many inputs wait under the current one.
    #[cfg(not(without = "includes"))]
    fn depth(&self) -> usize {
        0
    }

    /// Goes back to the input under the current one.
    #[cfg(not(without = "includes"))]
    fn leave(&mut self, _: &mut Cursor) {}
}

/// Input that is all in memory. Since actions change it, it is copied piece by piece.
#[cfg(not(without = "owned"))]
pub type Slice<'input> = super::Stream<&'input [u8]>;

/// Input that is all in memory.
#[cfg(without = "owned")]
#[derive(Clone, Copy, Debug)]
pub struct Slice<'input>(pub(super) &'input Input);

#[cfg(without = "owned")]
impl Sealed for Slice<'_> {
    #[inline(always)]
    fn text(&self) -> &Input {
        self.0
    }
}
