//! Turns the value of a callback into an outcome, and fills in the types that a closure leaves open.
//!
//! `|lex| Ok(lex.slice().parse()?)` does not say what `?` converts to, and with
//! `|lex| lex.slice().into()` even the value is open. A method call tries inherent methods first,
//! and fixes open types to make one fit. If none fits, `Deref` leads to the method of `Settled`. A trait
//! would have to be imported, and an import is ambiguous where a glob brings in the module's name too.

use core::marker::PhantomData;

use super::callback::{FilterResult, Returned, Skipped};
use super::lexer::{Lexer, Outcome, Rules};

// Calling a closure through this gives its parameter a type.
#[inline(always)]
pub fn call<'l, 's, T: Rules<'s>, V>(
    lexer: &'l mut Lexer<'s, T>,
    closure: impl FnOnce(&'l mut Lexer<'s, T>) -> V,
) -> V {
    closure(lexer)
}

// The outcome of a callback that returned a `V` for a variant that holds an `F`.
pub struct Open<V, F, T, E>(pub Outcome<T, E>, PhantomData<(V, F)>);

#[inline(always)]
pub fn for_field<'s, V: Returned<'s, F, T, Kind>, F, T: Rules<'s>, Kind>(
    variant: fn(F) -> T,
    value: V,
) -> Open<V, F, T, T::Error> {
    Open(value.outcome(variant), PhantomData)
}

#[inline(always)]
pub fn for_unit<'s, V: Returned<'s, (), T, Kind>, T: Rules<'s>, Kind>(
    token: T,
    value: V,
) -> Open<V, (), T, T::Error> {
    Open(value.outcome(|()| token), PhantomData)
}

#[inline(always)]
pub fn for_skip<'s, T: Rules<'s>, V: Skipped<'s, T>>(value: V) -> Open<V, (), T, T::Error> {
    Open(value.outcome(), PhantomData)
}

impl<F, T, E> Open<F, F, T, E> {
    #[inline(always)]
    pub fn or_field(&self) {}
}

impl<V, F, T, E> Open<Result<V, E>, F, T, E> {
    #[inline(always)]
    pub fn or_error(&self) {}
}

impl<V, F, T, E> Open<FilterResult<V, E>, F, T, E> {
    #[inline(always)]
    pub fn or_error(&self) {}
}

pub struct Settled;

impl Settled {
    #[inline(always)]
    pub fn or_field(&self) {}

    #[inline(always)]
    pub fn or_error(&self) {}
}

impl<V, F, T, E> core::ops::Deref for Open<V, F, T, E> {
    type Target = Settled;

    #[inline(always)]
    fn deref(&self) -> &Settled {
        &Settled
    }
}
