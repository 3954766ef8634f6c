//! How actions end: with a token, with an error, or with nothing.

use core::fmt::Display;

use super::error::{Error, ErrorKind};

/// What one run of the rules gives. With no token and no failure, the lexer has the last word.
pub type Outcome<T, F> = Result<Option<T>, F>;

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
    fn locate(self, place: impl FnOnce(Error) -> Error) -> E;
}

impl Locate<Error> for Failure {
    fn locate(self, place: impl FnOnce(Error) -> Error) -> Error {
        place(self.0)
    }
}

impl<E> Locate<E> for E {
    fn locate(self, _: impl FnOnce(Error) -> Error) -> E {
        self
    }
}
