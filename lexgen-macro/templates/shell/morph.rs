//! Hands a lexer's position to the lexer of another enum.
//!
//! Each enum has a module of its own, so the two lexers share no type or trait but those of `core`.
//! The derive makes `Enum >> Handover` name the enum's lexer and extras, and each lexer can be made
//! `From` a handover.

use core::marker::PhantomData;
use core::ops::Shr;

use super::cursor::Cursor;
use super::engine::position::Lines;
use super::engine::text::Text;
use super::{Input, Lexer, Rules, Span};

// The source, whether it is complete, its origin, the current token, and the lines counted so far.
#[doc(hidden)]
pub type Handover<'s> = (&'s Input, bool, usize, Span, [isize; 4]);

// A trait of `T` itself would keep the compiler from inferring `T` from the lexer that is expected.
#[doc(hidden)]
pub struct Of<T>(PhantomData<T>);

#[diagnostic::on_unimplemented(
    message = "`morph` needs an enum that derives `Lexer` for the same kind of input"
)]
#[doc(hidden)]
pub trait Successor<'s> {
    type Lexer: From<(Handover<'s>, Self::Extras)>;
    type Extras;
}

impl<'s, T, L, X, E> Successor<'s> for Of<T>
where
    T: Shr<Handover<'s>, Output = PhantomData<(L, X)>>,
    L: From<(Handover<'s>, X)> + Iterator<Item = Result<T, E>>,
{
    type Lexer = L;
    type Extras = X;
}

type LexerOf<'s, T> = <Of<T> as Successor<'s>>::Lexer;
type ExtrasOf<'s, T> = <Of<T> as Successor<'s>>::Extras;

#[doc(hidden)]
impl<'s, T: Rules<'s, Extras = X>, X> From<(Handover<'s>, X)> for Lexer<'s, T> {
    #[inline]
    fn from(((source, is_complete, origin, span, lines), extras): (Handover<'s>, X)) -> Self {
        // Anyone can call this, and `slice` relies on the span.
        let Span { start, end } = span;
        assert!(start <= end && source.is_boundary(start) && source.is_boundary(end));
        Lexer { extras, source, is_complete, origin, cursor: Cursor::at(span, Lines::load(lines)) }
    }
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The lexer of the enum `U` at the same token, with the extras converted by `Into`. It starts
    /// in its initial mode, and items that wait are dropped.
    #[inline]
    pub fn morph<U>(self) -> LexerOf<'s, U>
    where
        Of<U>: Successor<'s>,
        T::Extras: Into<ExtrasOf<'s, U>>,
    {
        self.morph_map_extras::<U, _>(Into::into)
    }

    /// Like [`morph`](Self::morph), with these extras.
    #[inline]
    pub fn morph_with_extras<U>(self, extras: ExtrasOf<'s, U>) -> LexerOf<'s, U>
    where
        Of<U>: Successor<'s>,
    {
        self.morph_map_extras::<U, _>(|_| extras)
    }

    /// Like [`morph`](Self::morph), with default extras.
    #[inline]
    pub fn morph_default_extras<U>(self) -> LexerOf<'s, U>
    where
        Of<U>: Successor<'s, Extras: Default>,
    {
        self.morph_with_extras::<U>(Default::default())
    }

    /// Like [`morph`](Self::morph), with the extras converted by a function.
    #[inline]
    pub fn morph_map_extras<U, F>(self, convert: F) -> LexerOf<'s, U>
    where
        Of<U>: Successor<'s>,
        F: FnOnce(T::Extras) -> ExtrasOf<'s, U>,
    {
        let (span, lines) = (self.cursor.scanner.span(), self.cursor.lines.save());
        ((self.source, self.is_complete, self.origin, span, lines), convert(self.extras)).into()
    }
}
