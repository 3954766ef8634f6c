//! The token buffer, and the state from which a lexer can go on in other text.

use super::super::automaton::Dfa;
use super::super::buffer::{Buffer, Buffered, Change, Keeper, State};
use super::super::engine::automaton::Automaton;
use super::super::runtime::cursor::Cursor;
use super::super::runtime::scan::Scan;
use super::super::runtime::text::Text;
use super::super::Input;
use super::drive::Driver;
use super::lexer::{Lexer, Rules, Span};

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The mode and its stack, from which [`resume`](Self::resume) goes on.
    #[inline]
    pub fn state(&self) -> State {
        State::of(&self.cursor.place)
    }

    /// A lexer for this input, which starts in the state that another had.
    #[inline]
    pub fn resume(source: &'s Input, state: State) -> Self
    where
        T::Extras: Default,
    {
        let mut lexer = Self::new(source);
        state.restore(&mut lexer.cursor.place);
        lexer
    }

    /// Says whether the input is a later line of some text. If so, `\A` does not match at its start, and
    /// a byte order mark there is not dropped.
    #[must_use]
    #[inline]
    pub fn text_before(mut self, is_there: bool) -> Self {
        self.cursor.set_text_before(Dfa.tables(), self.source.raw(), is_there);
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
    pub fn tokenize(source: &'s Input) -> Buffer<T, T::Error, T::Extras>
    where
        T::Extras: Default,
    {
        Buffer::fill(Dfa, Self::new(source), source.raw(), |error, _| error)
    }
}

#[cfg(not(without = "stack"))]
impl State {
    /// The mode that the lexer is in.
    pub fn mode(&self) -> super::super::Mode {
        super::super::MODES[self.condition_number()]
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
    pub fn relex<'s>(&mut self, text: &'s Input, range: Span, length: usize) -> Change
    where
        T: Rules<'s, Error = E, Extras = X>,
        X: Clone + PartialEq + Default,
    {
        self.edit(Dfa, || Lexer::<T>::new(text), text, (range, length))
    }
}

impl<'s, T: Rules<'s>> Buffered for Lexer<'s, T> {
    type Token = T;
    type Error = T::Error;
    type Extras = T::Extras;
    type Waiting = Result<T, T::Error>;
    type Orders = ();

    const PLACES_ERRORS: bool = false;

    #[inline(always)]
    fn keeper() -> Option<Keeper<T::Extras>> {
        T::extras_keeper()
    }

    #[inline(always)]
    fn is_same(one: Result<&T, &T::Error>, other: Result<&T, &T::Error>) -> bool {
        match (one, other) {
            (Ok(one), Ok(other)) => T::is_same_token(one, other),
            (Err(one), Err(other)) => T::is_same_error(one, other),
            _ => false,
        }
    }

    #[inline(always)]
    fn extras(&mut self) -> &mut T::Extras {
        &mut self.extras
    }

    #[inline(always)]
    fn cursor(&mut self) -> &mut Cursor<Result<T, T::Error>, ()> {
        &mut self.cursor
    }

    #[inline(always)]
    fn item_from(&mut self, found: Option<Scan>) -> Option<Result<T, T::Error>> {
        #[cfg(not(without = "groups"))]
        self.cursor.place.groups.clear();
        self.item_after(found)
    }

    #[inline(always)]
    fn has_orders(&self) -> bool {
        false
    }

    #[inline(always)]
    fn is_over(&self, input: &[u8]) -> bool {
        core::ptr::eq(self.source.raw(), input)
    }

    #[inline(always)]
    fn constant(&self, rule: usize, span: Span) -> Option<T> {
        T::constant(rule, self.part(span))?.ok()
    }
}
