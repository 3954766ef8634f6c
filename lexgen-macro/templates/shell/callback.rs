//! What a callback may return, and what each kind of value means.

use super::lexer::{Outcome, Rules};

/// From a callback: drop this match and go on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Skip;

/// From a callback: a token, or nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Make a token of this value.
    Emit(T),
    /// Drop the match and go on.
    Skip,
}

/// From a callback: a token, nothing, or an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Make a token of this value.
    Emit(T),
    /// Drop the match and go on.
    Skip,
    /// Yield this error.
    Error(E),
}

/// A callback that drops every match.
#[inline(always)]
pub fn skip<L>(_: &mut L) -> Skip {
    Skip
}

// `F` is the variant's field, or `()`. `Kind` only keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "this callback cannot return `{Self}`",
    label = "the variant takes `{F}`",
    note = "return that type, alone or in an `Option`, `Result`, `Filter` or `FilterResult`",
    note = "if the variant has no field, `bool` and `{T}` will do as well",
    note = "the error of a `Result` must convert `Into` the lexer's; to drop it instead, add `.ok()`"
)]
#[doc(hidden)]
pub trait Returned<'s, F, T: Rules<'s>, Kind = ()> {
    fn outcome(self, variant: impl FnOnce(F) -> T) -> Outcome<T, T::Error>;
}

// The same for a rule that has no variant.
#[diagnostic::on_unimplemented(
    message = "the callback of a rule with no variant cannot return `{Self}`",
    label = "expected `()` or `Skip`, alone or in a `Result`"
)]
#[doc(hidden)]
pub trait Skipped<'s, T: Rules<'s>> {
    fn outcome(self) -> Outcome<T, T::Error>;
}

#[diagnostic::do_not_recommend]
impl<'s, F, T: Rules<'s>> Returned<'s, F, T> for F {
    #[inline]
    fn outcome(self, variant: impl FnOnce(F) -> T) -> Outcome<T, T::Error> {
        Outcome::Token(variant(self))
    }
}

#[diagnostic::do_not_recommend]
impl<'s, F, T: Rules<'s>> Returned<'s, F, T> for Option<F> {
    #[inline]
    fn outcome(self, variant: impl FnOnce(F) -> T) -> Outcome<T, T::Error> {
        match self {
            Some(field) => Outcome::Token(variant(field)),
            None => Outcome::Refused,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<'s, F, T: Rules<'s>, E: Into<T::Error>> Returned<'s, F, T> for Result<F, E> {
    #[inline]
    fn outcome(self, variant: impl FnOnce(F) -> T) -> Outcome<T, T::Error> {
        match self {
            Ok(field) => Outcome::Token(variant(field)),
            Err(error) => Outcome::Error(error.into()),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<'s, F, T: Rules<'s>> Returned<'s, F, T> for Filter<F> {
    #[inline]
    fn outcome(self, variant: impl FnOnce(F) -> T) -> Outcome<T, T::Error> {
        match self {
            Filter::Emit(field) => Outcome::Token(variant(field)),
            Filter::Skip => Outcome::Skipped,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<'s, F, T: Rules<'s>, E: Into<T::Error>> Returned<'s, F, T> for FilterResult<F, E> {
    #[inline]
    fn outcome(self, variant: impl FnOnce(F) -> T) -> Outcome<T, T::Error> {
        match self {
            FilterResult::Emit(field) => Outcome::Token(variant(field)),
            FilterResult::Skip => Outcome::Skipped,
            FilterResult::Error(error) => Outcome::Error(error.into()),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<'s, F, T: Rules<'s>> Returned<'s, F, T, Skip> for Skip {
    #[inline]
    fn outcome(self, _: impl FnOnce(F) -> T) -> Outcome<T, T::Error> {
        Outcome::Skipped
    }
}

#[diagnostic::do_not_recommend]
impl<'s, T: Rules<'s>> Returned<'s, (), T> for bool {
    #[inline]
    fn outcome(self, variant: impl FnOnce(()) -> T) -> Outcome<T, T::Error> {
        Returned::<(), T>::outcome(self.then_some(()), variant)
    }
}

#[diagnostic::do_not_recommend]
impl<'s, T: Rules<'s>, E: Into<T::Error>> Returned<'s, (), T> for Result<Skip, E> {
    #[inline]
    fn outcome(self, _: impl FnOnce(()) -> T) -> Outcome<T, T::Error> {
        Skipped::outcome(self)
    }
}

// The callback of a unit variant may return any token, as if that were the field.
macro_rules! return_any_token {
    ($($value:ty $(, $error:ident)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Rules<'s> $(, $error: Into<T::Error>)?> Returned<'s, (), T> for $value {
            #[inline]
            fn outcome(self, _: impl FnOnce(()) -> T) -> Outcome<T, T::Error> {
                Returned::<T, T>::outcome(self, |token| token)
            }
        }
    )*};
}

return_any_token! { T; Result<T, E>, E; Filter<T>; FilterResult<T, E>, E; }

macro_rules! return_nothing {
    ($($nothing:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Rules<'s>> Skipped<'s, T> for $nothing {
            #[inline]
            fn outcome(self) -> Outcome<T, T::Error> {
                Outcome::Skipped
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'s, T: Rules<'s>, E: Into<T::Error>> Skipped<'s, T> for Result<$nothing, E> {
            #[inline]
            fn outcome(self) -> Outcome<T, T::Error> {
                self.map_or_else(|error| Outcome::Error(error.into()), |_| Outcome::Skipped)
            }
        }
    )*};
}

return_nothing!((), Skip);
