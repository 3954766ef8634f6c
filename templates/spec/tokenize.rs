//! The token buffer, and the state from which a lexer can go on in other text.

use core::ops::Range;

use super::automaton::Dfa;
use super::buffer::{Buffer, Buffered, Change, Keeper, State};
use super::condition::{Condition, CONDITIONS};
use super::engine::automaton::Automaton;
use super::error::Error;
use super::input::Input;
use super::lexer::Lexer;
use super::orders::{Cursor, Orders, Waiting};
use super::runtime::scan::Scan;
use super::runtime::text::Text;
use super::source::{Source, Whole};

/// What the buffer must know about the actions. The generated code implements it.
pub trait Actions<T, X, E> {
    /// Gives an error another span, if its type is the lexer's own.
    const RELOCATE: Relocate<E>;

    /// The token of a rule for which no code has to run.
    fn constant(rule: usize) -> Option<T>;

    /// These three do what the types allow.
    fn keeper() -> Option<Keeper<X>>;
    fn is_same_token(one: &T, other: &T) -> bool;
    fn is_same_error(one: &E, other: &E) -> bool;
}

pub type Relocate<E> = Option<fn(E, Range<usize>) -> E>;

pub fn relocate(error: Error, span: Range<usize>) -> Error {
    error.at(span)
}

/// The span that an error has in a buffer is not kept up to date.
pub fn is_same_error(one: &Error, other: &Error) -> bool {
    one.clone().at(other.span()) == *other
}

impl State {
    /// The start condition that the lexer is in.
    pub fn condition(&self) -> Condition {
        CONDITIONS[self.condition_number()]
    }

    /// The same as `condition`, by the name that it has in a derived lexer.
    pub fn mode(&self) -> Condition {
        self.condition()
    }
}

impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E> {
    /// The start condition and its stack, from which `resume` goes on.
    #[inline]
    pub fn state(&self) -> State {
        State::of(&self.cursor.place)
    }
}

impl<'input, A: Actions<T, X, E>, T, X, E> Lexer<A, Whole<'input>, T, X, E>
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

    /// Says whether the input is a later line of some text. If so, `\A` does not match at its start, and
    /// a byte order mark there is not dropped.
    #[must_use]
    #[inline]
    pub fn text_before(mut self, is_there: bool) -> Self {
        self.cursor.set_text_before(Dfa.tables(), self.source.0.raw(), is_there);
        self
    }

    /// Says whether the text goes on after the input. If so, no rule for the end of the input runs, and no
    /// pattern matches that end.
    #[must_use]
    #[inline]
    pub fn text_after(mut self, is_there: bool) -> Self {
        self.cursor.set_text_after(Dfa.tables(), is_there);
        self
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
        X: Clone + PartialEq + Default,
        Dfa: Actions<T, X, E>,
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

impl<A: Actions<T, X, E>, T, X, E> Buffered for Lexer<A, Whole<'_>, T, X, E>
where
    Self: Iterator<Item = Result<T, E>>,
{
    type Token = T;
    type Error = E;
    type Extras = X;
    type Waiting = Waiting<T, E>;
    type Orders = Orders;

    const PLACES_ERRORS: bool = A::RELOCATE.is_none();
    #[cfg(not(without = "entry"))]
    const CAN_SWEEP: bool = false;

    #[inline(always)]
    fn keeper() -> Option<Keeper<X>> {
        A::keeper()
    }

    #[inline(always)]
    fn is_same(one: Result<&T, &E>, other: Result<&T, &E>) -> bool {
        match (one, other) {
            (Ok(one), Ok(other)) => A::is_same_token(one, other),
            (Err(one), Err(other)) => A::is_same_error(one, other),
            _ => false,
        }
    }

    #[inline(always)]
    fn extras(&mut self) -> &mut X {
        &mut self.extra
    }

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
