//! The fields of a variant, which are filled from the named groups of its match.

#[cfg(not(without = "std"))]
extern crate std;

use core::cell::Cell;
use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;
#[cfg(not(without = "std"))]
use std::{borrow::Cow, boxed::Box, rc::Rc, sync::Arc};

use super::super::Input;
use super::lexer::{Lexer, Outcome, Rules};

// The value of a group, unless it took no part.
type Filled<F, Fault, E> = Result<Option<F>, Cause<Fault, E>>;

#[inline(always)]
#[doc(hidden)]
pub fn field<'s, T: Rules<'s>, F: Field<'s, Kind>, Kind>(
    lexer: &Lexer<'s, T>,
    number: usize,
) -> Filled<F, F::Fault, T::Error> {
    fill(lexer, number, F::read)
}

// The same for a field that names its parser.
#[inline(always)]
#[doc(hidden)]
pub fn parsed_field<'s, T: Rules<'s>, V: Parsed<F>, F>(
    lexer: &Lexer<'s, T>,
    number: usize,
    parse: impl FnOnce(&'s Input) -> V,
) -> Filled<F, V::Fault, T::Error> {
    fill(lexer, number, |text| parse(text).value())
}

#[inline(always)]
fn fill<'s, T: Rules<'s>, F, Fault>(
    lexer: &Lexer<'s, T>,
    number: usize,
    read: impl FnOnce(&'s Input) -> Result<F, Option<Fault>>,
) -> Filled<F, Fault, T::Error> {
    let text = lexer.cursor.place.groups.text(number, lexer.source, lexer.origin as i64);
    text.map(read).transpose().map_err(|fault| Cause(Cell::new(fault), PhantomData))
}

// For a field that is no `Option`.
#[inline(always)]
#[doc(hidden)]
pub fn required<F, Fault, E>(filled: Filled<F, Fault, E>) -> Result<F, Cause<Fault, E>> {
    filled?.ok_or(Cause(Cell::new(None), PhantomData))
}

// `Kind` only keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "a group cannot fill a field of type `{Self}`",
    label = "expected the text, a type with `FromStr`, or an `Option` of either",
    note = "for any other type, put `#[lexer(parse = function)]` on the field"
)]
#[doc(hidden)]
pub trait Field<'s, Kind>: Sized {
    type Fault;

    fn read(text: &'s Input) -> Result<Self, Option<Self::Fault>>;
}

macro_rules! hold_the_text {
    ($($holder:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s> Field<'s, ()> for $holder {
            type Fault = Infallible;

            #[inline(always)]
            fn read(text: &'s Input) -> Result<Self, Option<Infallible>> {
                Ok(text.into())
            }
        }
    )*};
}

hold_the_text!(&'s Input);
#[cfg(not(without = "std"))]
hold_the_text!(Cow<'s, Input>, Box<Input>, Rc<Input>, Arc<Input>);
#[cfg(not(without = "std"))]
#[cfg(without = "text")]
hold_the_text!(std::vec::Vec<u8>);

#[doc(hidden)]
pub struct ByFromStr;

#[diagnostic::do_not_recommend]
impl<'s, F: FromStr> Field<'s, ByFromStr> for F {
    type Fault = F::Err;

    #[inline(always)]
    fn read(text: &'s Input) -> Result<F, Option<F::Err>> {
        #[cfg(without = "text")]
        let text = core::str::from_utf8(text).map_err(|_| None)?;
        text.parse().map_err(Some)
    }
}

// What the parser of a field may return.
#[diagnostic::on_unimplemented(
    message = "the parser of this field cannot return `{Self}`",
    label = "expected `{F}`, alone or in an `Option` or a `Result`"
)]
#[doc(hidden)]
pub trait Parsed<F> {
    type Fault;

    fn value(self) -> Result<F, Option<Self::Fault>>;
}

#[diagnostic::do_not_recommend]
impl<F> Parsed<F> for F {
    type Fault = Infallible;

    #[inline(always)]
    fn value(self) -> Result<F, Option<Infallible>> {
        Ok(self)
    }
}

#[diagnostic::do_not_recommend]
impl<F> Parsed<F> for Option<F> {
    type Fault = Infallible;

    #[inline(always)]
    fn value(self) -> Result<F, Option<Infallible>> {
        self.ok_or(None)
    }
}

#[diagnostic::do_not_recommend]
impl<F, E> Parsed<F> for Result<F, E> {
    type Fault = E;

    #[inline(always)]
    fn value(self) -> Result<F, Option<E>> {
        self.map_err(Some)
    }
}

// Why a field was not filled. A method call tries inherent methods first, so the fault becomes the
// error if it can, and else the match is refused.
#[doc(hidden)]
pub struct Cause<F, E>(Cell<Option<F>>, PhantomData<E>);

impl<F: Into<E>, E> Cause<F, E> {
    pub fn outcome<T>(&self) -> Outcome<T, E> {
        self.0.take().map_or(Outcome::Refused, |fault| Outcome::Error(fault.into()))
    }
}

#[doc(hidden)]
pub struct Unconverted;

impl Unconverted {
    pub fn outcome<T, E>(&self) -> Outcome<T, E> {
        Outcome::Refused
    }
}

impl<F, E> Deref for Cause<F, E> {
    type Target = Unconverted;

    fn deref(&self) -> &Unconverted {
        &Unconverted
    }
}
