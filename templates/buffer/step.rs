//! One item by the lexer's own iterator, with all that an edit must know about it.

use core::ops::Range;

use super::super::runtime::cursor::Cursor;
use super::super::runtime::place::Hindrance;
use super::super::runtime::reads::USUAL_REACH;
use super::super::runtime::scan::Scan;
use super::snapshots::Keeper;
use super::state::State;

/// A lexer over a slice, of either kind.
pub trait Buffered {
    type Token;
    type Error;
    /// The user state.
    type Extras;
    /// What may wait in its cursor, and what only this kind of lexer keeps there.
    type Waiting;
    type Orders: Default;

    /// Whether any error may depend on where it is.
    const PLACES_ERRORS: bool;

    /// It cannot if some of the user's code runs before each match is looked for.
    const CAN_SWEEP: bool = true;

    const HAS_EXTRAS: bool = core::mem::size_of::<Self::Extras>() > 0;

    /// The means to copy and compare the user state, if its type allows that.
    fn keeper() -> Option<Keeper<Self::Extras>>;

    /// Whether two items are known to be equal.
    fn is_same(
        one: Result<&Self::Token, &Self::Error>,
        other: Result<&Self::Token, &Self::Error>,
    ) -> bool;

    fn extras(&mut self) -> &mut Self::Extras;

    fn cursor(&mut self) -> &mut Cursor<Self::Waiting, Self::Orders>;

    /// The next item. If the match at the cursor is known already, it is given as `found`.
    fn item_from(&mut self, found: Option<Scan>) -> Option<Result<Self::Token, Self::Error>>;

    /// Whether an action has asked for something that bears on the next match.
    fn has_orders(&self) -> bool;

    /// Whether it still lexes all of this input. A callback can put another lexer in its place.
    #[inline(always)]
    fn is_over(&self, _input: &[u8]) -> bool {
        true
    }

    /// The token of a rule that runs no code, for a match in the lexer's own input.
    fn constant(&self, rule: usize, span: Range<usize>) -> Option<Self::Token>;
}

/// All that is kept about an item, but for itself.
pub struct Entry {
    pub span: Range<usize>,
    /// The state of the lexer after it.
    pub state: State,
    pub quirks: Quirks,
}

/// How an item differs from the usual. It speaks for the skipped matches before the item too.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Quirks {
    /// How many more bytes than usual were read beyond its end.
    pub overreach: usize,
    /// Whether its end and its state do not tell all that is needed to go on after it.
    pub is_tied: bool,
    /// Whether it depends on where it is, or on the text before it.
    pub is_placed: bool,
}

/// The entry for the item that the lexer has just yielded, in an input of this length.
#[inline(always)]
pub fn entry_of<L: Buffered>(lexer: &mut L, is_error: bool, length: usize) -> Entry {
    let has_orders = lexer.has_orders();
    let cursor = lexer.cursor();
    let ((reach, is_placed), place) = (cursor.reads.take(), &cursor.place);
    let span = place.token();
    // An empty match counts towards a loop, and the end of the input has rules of its own.
    let is_unsettled = place.start == place.end || span.end >= length || place.line_shift != 0;
    let quirks = Quirks {
        overreach: reach.saturating_sub(span.end + USUAL_REACH),
        is_tied: has_orders || is_unsettled || place.has(Hindrance::Waiting),
        is_placed: is_placed || L::PLACES_ERRORS && is_error,
    };
    Entry { span, state: State::of(place), quirks }
}
