//! What `lexer_traits!` defines. The other half is `shell/generic.rs`.

use ::core::marker::PhantomData;
use ::core::ops::{Range, Shr};

/// Any enum that derives `Lexer`, in input of the type `Source` that lives for `'s`.
pub trait Tokens<'s, Source: ?Sized + 's = str>: Sized {
    /// The user state.
    type Extras;
    /// The type of errors.
    type Error;
    /// The enum's lexer.
    type Lexer: TokenLexer<'s, Source, Extras = Self::Extras, Item = Result<Self, Self::Error>>;

    /// An iterator of the tokens in this input.
    #[inline]
    fn lexer(source: &'s Source) -> Self::Lexer
    where
        Self::Extras: Default,
    {
        Self::lexer_with_extras(source, Default::default())
    }

    /// Like `lexer`, with this user state.
    fn lexer_with_extras(source: &'s Source, extras: Self::Extras) -> Self::Lexer;
}

/// The lexer of any enum that derives `Lexer`.
pub trait TokenLexer<'s, Source: ?Sized + 's = str>: Iterator + Sized {
    /// The user state.
    type Extras;

    /// The bytes of the input that the current item covers.
    fn span(&self) -> Range<usize>;
    /// The text of the current item.
    fn slice(&self) -> &'s Source;
    /// The input after the current item.
    fn remainder(&self) -> &'s Source;
    /// The whole input.
    fn source(&self) -> &'s Source;
    /// The line on which the current item starts, from 1.
    fn line(&self) -> usize;
    /// The column in which the current item starts, from 1.
    fn column(&self) -> usize;
    /// Lengthens the current token by `count` bytes.
    fn bump(&mut self, count: usize);
    /// The item that `next` will return.
    fn peek(&mut self) -> Option<&Self::Item>;
    /// The user state.
    fn extras(&self) -> &Self::Extras;
    /// The user state, to be changed.
    fn extras_mut(&mut self) -> &mut Self::Extras;

    /// An iterator of each item with its span.
    #[inline]
    fn spanned(mut self) -> impl Iterator<Item = (Self::Item, Range<usize>)> {
        ::core::iter::from_fn(move || Some((self.next()?, self.span())))
    }
}

impl<'s, Source: ?Sized + 's, T, L, X, E> Tokens<'s, Source> for T
where
    PhantomData<&'s Source>: Shr<T, Output = PhantomData<(L, X)>>,
    L: TokenLexer<'s, Source, Extras = X, Item = Result<T, E>>
        + From<(PhantomData<T>, &'s Source, X)>,
{
    type Extras = X;
    type Error = E;
    type Lexer = L;

    #[inline]
    fn lexer_with_extras(source: &'s Source, extras: X) -> L {
        L::from((PhantomData, source, extras))
    }
}

type Calls<'s, Source, L, X> = (
    fn(&L) -> Range<usize>,
    [fn(&L) -> &'s Source; 3],
    [fn(&L) -> usize; 2],
    fn(&mut L, usize),
    fn(&mut L) -> Option<&<L as Iterator>::Item>,
    (fn(&L) -> &X, fn(&mut L) -> &mut X),
);

impl<'s, Source: ?Sized + 's, L: Iterator, X> TokenLexer<'s, Source> for L
where
    for<'l> &'l L: Shr<(), Output = Calls<'s, Source, L, X>>,
{
    type Extras = X;

    #[inline]
    fn span(&self) -> Range<usize> {
        (self >> ()).0(self)
    }

    #[inline]
    fn slice(&self) -> &'s Source {
        (self >> ()).1[0](self)
    }

    #[inline]
    fn remainder(&self) -> &'s Source {
        (self >> ()).1[1](self)
    }

    #[inline]
    fn source(&self) -> &'s Source {
        (self >> ()).1[2](self)
    }

    #[inline]
    fn line(&self) -> usize {
        (self >> ()).2[0](self)
    }

    #[inline]
    fn column(&self) -> usize {
        (self >> ()).2[1](self)
    }

    #[inline]
    fn bump(&mut self, count: usize) {
        (&*self >> ()).3(self, count);
    }

    #[inline]
    fn peek(&mut self) -> Option<&Self::Item> {
        (&*self >> ()).4(self)
    }

    #[inline]
    fn extras(&self) -> &X {
        let (extras, _) = (self >> ()).5;
        extras(self)
    }

    #[inline]
    fn extras_mut(&mut self) -> &mut X {
        let (_, extras_mut) = (&*self >> ()).5;
        extras_mut(self)
    }
}
