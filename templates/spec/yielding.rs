//! The way to the methods that yield to the user's. See `precedence`.

use core::ops::{Deref, DerefMut};

use super::handle::Handle;
use super::lexer::Lexer;
use super::precedence::Last;

impl<A, S, T, X, E> Deref for Lexer<A, S, T, X, E> {
    type Target = Lexer<A, S, T, X, E, Last>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        self
    }
}

impl<A, S, T, X, E> DerefMut for Lexer<A, S, T, X, E> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        self
    }
}

impl<'y, 'text, T, X, E> Deref for Handle<'y, 'text, T, X, E> {
    type Target = Handle<'y, 'text, T, X, E, Last>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        self
    }
}

impl<T, X, E> DerefMut for Handle<'_, '_, T, X, E> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        self
    }
}
