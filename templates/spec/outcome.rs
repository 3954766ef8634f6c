//! How actions end: with a token, with an error, or with nothing.

use core::fmt::Display;
use core::marker::PhantomData;
use core::ops::Range;

use super::error::{Error, ErrorKind};

/// What one run of the rules gives. With no token and no failure, the lexer has the last word.
pub type Outcome<T, F> = Result<Option<T>, F>;

/// How an action leaves the loop, or `None` if it scans on.
#[cfg(not(without = "values"))]
pub type Exit<T, F> = Option<Outcome<T, F>>;

/// `return token`
#[inline(always)]
pub fn emit<T, F>(token: T) -> Outcome<T, F> {
    Ok(Some(token))
}

/// `return Err(error)`
pub fn fail<T, F>(error: impl Into<F>) -> Outcome<T, F> {
    Err(error.into())
}

#[inline(always)]
pub fn stop<T, F>() -> Outcome<T, F> {
    Ok(None)
}

/// Tells the values of actions apart by their types.
pub struct Ends<T, F>(PhantomData<Outcome<T, F>>);

impl<T, F> Ends<T, F> {
    pub const ALL: Self = Ends(PhantomData);

    /// The value that an action ends with.
    #[cfg(not(without = "values"))]
    #[inline(always)]
    pub fn value<Kind>(&self, value: impl Value<T, F, Kind>) -> Exit<T, F> {
        value.outcome()
    }

    /// `return call()`
    #[inline(always)]
    pub fn result<Kind>(&self, value: impl Returned<T, F, Kind>) -> Outcome<T, F> {
        value.outcome()
    }
}

/// What an action may return. `Kind` only keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "this action returns `{Self}`, but tokens have the type `{T}`",
    label = "expected `{T}` or `Result<{T}, _>`",
    note = "the type of tokens is set by `%option token-type`"
)]
pub trait Returned<T, F, Kind> {
    fn outcome(self) -> Outcome<T, F>;
}

impl<T, F> Returned<T, F, [T; 1]> for T {
    #[inline(always)]
    fn outcome(self) -> Outcome<T, F> {
        emit(self)
    }
}

impl<T, F, G: Into<F>> Returned<T, F, Result<T, G>> for Result<T, G> {
    #[inline(always)]
    fn outcome(self) -> Outcome<T, F> {
        self.map_or_else(fail, emit)
    }
}

/// What an action may end with.
#[cfg(not(without = "values"))]
#[diagnostic::on_unimplemented(
    message = "this action has a value of type `{Self}`, but tokens have the type `{T}`",
    label = "expected `{T}`, `Option<{T}>`, `Result<{T}, _>` or `()`",
    note = "end the action with `;` to scan on, or set `%option token-type`"
)]
pub trait Value<T, F, Kind> {
    fn outcome(self) -> Exit<T, F>;
}

#[cfg(not(without = "values"))]
impl<T, F> Value<T, F, [T; 1]> for T {
    #[inline(always)]
    fn outcome(self) -> Exit<T, F> {
        Some(emit(self))
    }
}

#[cfg(not(without = "values"))]
impl<T, F> Value<T, F, Option<T>> for Option<T> {
    #[inline(always)]
    fn outcome(self) -> Exit<T, F> {
        self.map(emit)
    }
}

#[cfg(not(without = "values"))]
impl<T, F, G: Into<F>> Value<T, F, Result<T, G>> for Result<T, G> {
    #[inline(always)]
    fn outcome(self) -> Exit<T, F> {
        Some(self.map_or_else(fail, emit))
    }
}

#[cfg(not(without = "values"))]
impl<T, F> Value<T, F, ()> for () {
    #[inline(always)]
    fn outcome(self) -> Exit<T, F> {
        None
    }
}

/// An action all of whose branches return has the type `!`, which can only be named in this way.
#[cfg(not(without = "values"))]
impl<T, F> Value<T, F, ()> for <fn() -> ! as Function>::Output {
    fn outcome(self) -> Exit<T, F> {
        self
    }
}

#[cfg(not(without = "values"))]
pub trait Function {
    type Output;
}

#[cfg(not(without = "values"))]
impl<R> Function for fn() -> R {
    type Output = R;
}

/// An [`Error`] that has no span yet. `?` makes one of anything that can be displayed.
pub struct Failure(Error);

impl<D: Display> From<D> for Failure {
    #[cold]
    fn from(cause: D) -> Failure {
        Failure(Error::caused_by(ErrorKind::Action, &cause))
    }
}

/// What an action raises, as the error that the lexer yields.
pub trait Locate<E> {
    fn locate(self, span: Range<usize>) -> E;
}

impl Locate<Error> for Failure {
    fn locate(self, span: Range<usize>) -> Error {
        self.0.at(span)
    }
}

impl<E> Locate<E> for E {
    fn locate(self, _: Range<usize>) -> E {
        self
    }
}
