//! The token buffer, and the state from which a lexer can go on in other text.

use core::ops::Range;

use super::automaton::Dfa;
use super::buffer::{Buffer, Buffered, Change, State, Stateless};
use super::error::Error;
use super::input::Input;
use super::lexer::Lexer;
use super::orders::{Cursor, Orders, Waiting};
use super::runtime::scan::Scan;
use super::runtime::text::Text;
use super::source::{Source, Whole};

/// What the buffer must know about the actions. The generated code implements it.
pub trait Actions<T, E> {
    /// Gives an error another span, if its type is the lexer's own.
    const RELOCATE: Relocate<E>;

    /// The token of a rule for which no code has to run.
    fn constant(rule: usize) -> Option<T>;
}

pub type Relocate<E> = Option<fn(E, Range<usize>) -> E>;

pub fn relocate(error: Error, span: Range<usize>) -> Error {
    error.at(span)
}

impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E> {
    /// The start condition and its stack, from which `resume` goes on.
    #[inline]
    pub fn state(&self) -> State {
        State::of(&self.cursor.place)
    }
}

impl<'input, A: Actions<T, E>, T, X, E> Lexer<A, Whole<'input>, T, X, E>
where
    Self: Iterator<Item = Result<T, E>>,
{
    /// A lexer for this input, which starts in the state that another had.
    #[inline]
    pub fn resume(input: &'input Input, state: State) -> Self
    where
        X: Default,
    {
        let mut lexer = Self::of_source(Whole(input), X::default());
        state.restore(&mut lexer.cursor.place);
        lexer
    }

    /// All items of this input, with their spans.
    pub fn tokenize(input: &'input Input) -> Buffer<T, E, X>
    where
        X: Default,
    {
        let lexer = Self::resume(input, State::default());
        Buffer::fill(Dfa, lexer, input.raw(), A::RELOCATE.unwrap_or(|error, _| error))
    }
}

impl<T, E, X> Buffer<T, E, X> {
    /// Brings the items up to date after an edit. `text` is the new text, in which `length` bytes have
    /// taken the place of `range` of the old.
    ///
    /// # Panics
    ///
    /// If such an edit does not give a text of that length.
    #[track_caller]
    pub fn relex<'input>(
        &mut self,
        text: &'input Input,
        range: Range<usize>,
        length: usize,
    ) -> Change
    where
        X: Stateless + Default,
        Dfa: Actions<T, E>,
        Lexer<Dfa, Whole<'input>, T, X, E>: Iterator<Item = Result<T, E>>,
    {
        self.edit(
            Dfa,
            || Lexer::<Dfa, _, T, X, E>::resume(text, State::default()),
            text,
            (range, length),
        )
    }
}

impl<A: Actions<T, E>, T, X, E> Buffered for Lexer<A, Whole<'_>, T, X, E>
where
    Self: Iterator<Item = Result<T, E>>,
{
    type Token = T;
    type Error = E;
    type Waiting = Waiting<T, E>;
    type Orders = Orders;

    const PLACES_ERRORS: bool = A::RELOCATE.is_none();
    #[cfg(not(without = "entry"))]
    const CAN_SWEEP: bool = false;

    #[inline(always)]
    fn cursor(&mut self) -> &mut Cursor<Waiting<T, E>> {
        &mut self.cursor
    }

    #[inline(always)]
    fn item_from(&mut self, found: Option<Scan>) -> Option<Result<T, E>> {
        #[cfg(not(without = "groups"))]
        self.cursor.place.groups.clear();
        self.cursor.place.front.found = found;
        self.next()
    }

    #[inline(always)]
    fn has_orders(&self) -> bool {
        let orders = &self.cursor.place.front;
        let has_orders = orders.fault.is_some();
        #[cfg(not(without = "orders"))]
        let has_orders = has_orders || orders.has_stopped;
        #[cfg(not(without = "more"))]
        let has_orders = has_orders || orders.wants_more;
        #[cfg(not(without = "reject"))]
        let has_orders = has_orders || orders.is_rejected;
        has_orders
    }

    #[inline(always)]
    fn constant(&self, rule: usize, _: Range<usize>) -> Option<T> {
        A::constant(rule)
    }
}
