//! Where a lexer's input comes from.

use super::automaton::Dfa;
use super::engine::machine::Point;
use super::error::Error;
use super::input::Input;
use super::orders::Cursor;
use super::runtime::scan::Scan;
use super::runtime::text::Text;
#[cfg(not(without = "supply"))]
use super::supply::Supply;

/// Where a lexer's input comes from. The methods are the lexer's own business.
pub trait Source: Sealed {}

impl<S: Sealed> Source for S {}

/// The methods that have a body have the answer for input that is whole from the start.
pub trait Sealed {
    /// The text in view.
    fn text(&self) -> &Input;

    /// The part of that text which is the token of the lexer's cursor.
    #[inline(always)]
    fn token<'t, I>(text: &'t Input, cursor: &Cursor<I>) -> &'t Input {
        text.part(cursor.place.token())
    }

    /// Calls `work`, if it can be in such a way that the lexer around the two stays in registers.
    #[inline(always)]
    fn aside<I, V>(
        &mut self,
        cursor: &mut Cursor<I>,
        work: impl FnOnce(&mut Self, &mut Cursor<I>) -> V,
    ) -> V {
        work(self, cursor)
    }

    /// The offset of the text in the whole input.
    #[inline(always)]
    fn origin(&self) -> i64 {
        0
    }

    /// Whether the input ends with it.
    #[inline(always)]
    fn is_complete(&self) -> bool {
        true
    }

    /// Finishes the match that got as far as `from`, or brings more into view.
    #[inline(always)]
    fn scan<I>(&mut self, cursor: &mut Cursor<I>, from: Point) -> Option<Scan> {
        cursor.finish_match(Dfa, self.text().raw(), true, from)
    }

    /// Why the last read failed.
    #[inline(always)]
    fn take_error(&mut self) -> Option<Error> {
        None
    }

    /// The text in view, and the means for an action to reach beyond it.
    #[cfg(not(without = "supply"))]
    #[inline(always)]
    fn lend(&mut self) -> (&Input, Option<Supply<'_>>) {
        (self.text(), None)
    }

    /// Makes what an action has read beyond the view a part of the token.
    #[cfg(not(without = "supply"))]
    fn catch_up<I>(&mut self, _: &mut Cursor<I>) {}

    /// Changes the input as an action has asked.
    #[cfg(not(without = "owned"))]
    fn edit<I>(&mut self, _: &mut Cursor<I>) {}

    /// Goes back to the input under the current one. Returns whether there was one.
    #[cfg(not(without = "includes"))]
    fn leave<I>(&mut self, _: &mut Cursor<I>) -> bool {
        false
    }
}

/// Input that is all in memory.
#[derive(Clone, Copy, Debug)]
pub struct Whole<'input>(pub(super) &'input Input);

impl Sealed for Whole<'_> {
    #[inline(always)]
    fn text(&self) -> &Input {
        self.0
    }

    #[inline(always)]
    fn aside<I, V>(
        &mut self,
        cursor: &mut Cursor<I>,
        work: impl FnOnce(&mut Self, &mut Cursor<I>) -> V,
    ) -> V {
        let mut copy = *self;
        cursor.aside(|cursor| work(&mut copy, cursor))
    }

    #[cfg(not(without = "unsafe"))]
    #[inline(always)]
    fn token<'t, I>(text: &'t Input, cursor: &Cursor<I>) -> &'t Input {
        // SAFETY: the input always holds the token. The engine matches only whole symbols, the calls
        // of `yy` move by whole symbols, and `peek` and `rewind` compare the inputs.
        unsafe { text.part_unchecked(cursor.place.token()) }
    }
}
