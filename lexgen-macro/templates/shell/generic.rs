//! Offers a lexer's calls through traits of `core`, which is all that `lexer_traits!` can name.

use core::marker::PhantomData;
use core::ops::Shr;

use super::super::Input;
use super::lexer::{Lexer, Rules, Span};

// `span`; `slice`, `remainder` and `source`; `line` and `column`; `bump`; `peek`; and the extras.
#[doc(hidden)]
pub type Calls<'s, L, X> = (
    fn(&L) -> Span,
    [fn(&L) -> &'s Input; 3],
    [fn(&L) -> usize; 2],
    fn(&mut L, usize),
    fn(&mut L) -> Option<&<L as Iterator>::Item>,
    (fn(&L) -> &X, fn(&mut L) -> &mut X),
);

// The marker keeps this apart from a `From` that the user might write.
#[doc(hidden)]
impl<'s, T: Rules<'s, Extras = X>, X> From<(PhantomData<T>, &'s Input, X)> for Lexer<'s, T> {
    #[inline(always)]
    fn from((_, source, extras): (PhantomData<T>, &'s Input, X)) -> Self {
        Lexer::with_extras(source, extras)
    }
}

#[doc(hidden)]
impl<'s, T: Rules<'s>> Shr<()> for &Lexer<'s, T> {
    type Output = Calls<'s, Lexer<'s, T>, T::Extras>;

    #[inline(always)]
    fn shr(self, _: ()) -> Self::Output {
        (
            Lexer::span,
            [Lexer::slice, Lexer::remainder, Lexer::source],
            [Lexer::line, Lexer::column],
            Lexer::bump,
            Lexer::peek,
            (|lexer| &lexer.extras, |lexer| &mut lexer.extras),
        )
    }
}
