//! Hands a lexer's position to the lexer of another enum.
//!
//! Each enum has a module of its own, so the two lexers share no type or trait but those of `core`.
//! The derive makes `Key >> Enum` name the enum's lexer and extras, and each lexer can be made
//! `From` a handover. With the enum on the right, no impl of the user's can overlap that one.

use core::marker::PhantomData;
use core::ops::Shr;

use super::super::automaton::Dfa;
use super::super::runtime::cursor::Cursor;
use super::super::runtime::notes::SavedLines;
use super::super::runtime::ruler::Ruled;
use super::super::Input;
use super::extent::{Extent, SavedExtent};
use super::lexer::{check_span, Lexer, Rules, Span};

#[doc(hidden)]
pub type Key<'s> = PhantomData<&'s Input>;

// The source, its extent, its origin, the current token, and the lines counted so far.
#[doc(hidden)]
pub type Handover<'s> = (&'s Input, SavedExtent, usize, Span, SavedLines);

// A trait of `T` itself would keep the compiler from inferring `T` from the lexer that is expected.
#[doc(hidden)]
pub struct Of<T>(PhantomData<T>);

#[diagnostic::on_unimplemented(
    message = "`morph` needs an enum that derives `Lexer` for the same kind of input"
)]
#[doc(hidden)]
pub trait Successor<'s> {
    type Lexer: for<'n> From<(Handover<'s>, &'n [usize], Self::Extras)>;
    type Extras;
}

impl<'s, T, L, X, E> Successor<'s> for Of<T>
where
    Key<'s>: Shr<T, Output = PhantomData<(L, X)>>,
    L: for<'n> From<(Handover<'s>, &'n [usize], X)> + Iterator<Item = Result<T, E>>,
{
    type Lexer = L;
    type Extras = X;
}

type LexerOf<'s, T> = <Of<T> as Successor<'s>>::Lexer;
type ExtrasOf<'s, T> = <Of<T> as Successor<'s>>::Extras;

#[doc(hidden)]
impl<'s, T: Rules<'s, Extras = X>, X> From<(Handover<'s>, &[usize], X)> for Lexer<'s, T> {
    #[inline(always)]
    fn from((handover, notes, extras): (Handover<'s>, &[usize], X)) -> Self {
        let (source, extent, origin, span, lines) = handover;
        check_span(source, span.clone());
        let mut cursor = Cursor::at(0);
        cursor.place.seek(span);
        #[cfg(not(without = "buffer"))]
        cursor.reads.note_all();
        cursor.load_lines(Dfa.ruler(), lines);
        if !notes.is_empty() {
            cursor.aside(|cursor| cursor.load_notes(Dfa.ruler(), notes));
        }
        Lexer { extras, source, extent: Extent::load(extent), origin, cursor }
    }
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The lexer of the enum `U` at the same token, with the extras converted by `Into`. It starts
    /// in its initial mode, and items that wait are dropped.
    #[inline(always)]
    pub fn morph<U>(self) -> LexerOf<'s, U>
    where
        Of<U>: Successor<'s>,
        T::Extras: Into<ExtrasOf<'s, U>>,
    {
        self.morph_map_extras::<U, _>(Into::into)
    }

    /// Like [`morph`](Self::morph), with these extras.
    #[inline(always)]
    pub fn morph_with_extras<U>(self, extras: ExtrasOf<'s, U>) -> LexerOf<'s, U>
    where
        Of<U>: Successor<'s>,
    {
        self.morph_map_extras::<U, _>(|_| extras)
    }

    /// Like [`morph`](Self::morph), with default extras.
    #[inline(always)]
    pub fn morph_default_extras<U>(self) -> LexerOf<'s, U>
    where
        Of<U>: Successor<'s, Extras: Default>,
    {
        self.morph_with_extras::<U>(Default::default())
    }

    /// Like [`morph`](Self::morph), with the extras converted by a function.
    #[inline(always)]
    pub fn morph_map_extras<U, F>(mut self, convert: F) -> LexerOf<'s, U>
    where
        Of<U>: Successor<'s>,
        F: FnOnce(T::Extras) -> ExtrasOf<'s, U>,
    {
        let (span, lines) = (self.cursor.place.token(), self.cursor.save_lines(Dfa.ruler()));
        let handover = (self.source, self.extent.save(), self.origin, span, lines);
        let notes = self.cursor.take_notes();
        (handover, &notes[..], convert(self.extras)).into()
    }
}
