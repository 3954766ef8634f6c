//! The named groups of a match, and the fields of a variant that are filled from them.

use core::cell::Cell;
use core::convert::Infallible;
use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;

use super::super::automaton::Dfa;
use super::super::engine::automaton::Automaton;
use super::super::runtime::text::Text;
use super::super::Input;
use super::lexer::{Lexer, Outcome, Rules, Span};

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The text of the group `(?<name>…)`, if the rule of the current item has one that took part.
    #[inline]
    pub fn group(&self, name: &str) -> Option<&'s Input> {
        let groups = &self.cursor.place.groups;
        groups.text(groups.number(Dfa.tables(), name)?, self.source, self.origin as i64)
    }

    /// The bytes of the input that such a group covers.
    #[inline]
    pub fn group_span(&self, name: &str) -> Option<Span> {
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_place();
        let groups = &self.cursor.place.groups;
        groups.span(groups.number(Dfa.tables(), name)?, 0)
    }
}

// The rule of a match that has groups calls this first.
#[inline(always)]
#[doc(hidden)]
pub fn capture<'s, T: Rules<'s>>(lexer: &mut Lexer<'s, T>, rule: usize) {
    let (place, input) = (&mut lexer.cursor.place, lexer.source.raw());
    place.groups.find(Dfa.tables(), rule, input, place.start..place.end, lexer.origin as i64);
}

// The field for a group that may take no part.
#[inline(always)]
#[doc(hidden)]
pub fn optional_field<'s, T: Rules<'s>, F: Field<'s, Kind>, Kind>(
    lexer: &Lexer<'s, T>,
    number: usize,
) -> Result<Option<F>, Cause<F::Fault, T::Error>> {
    let text = lexer.cursor.place.groups.text(number, lexer.source, lexer.origin as i64);
    text.map(F::read).transpose().map_err(|fault| Cause(Cell::new(fault), PhantomData))
}

#[inline(always)]
#[doc(hidden)]
pub fn field<'s, T: Rules<'s>, F: Field<'s, Kind>, Kind>(
    lexer: &Lexer<'s, T>,
    number: usize,
) -> Result<F, Cause<F::Fault, T::Error>> {
    optional_field(lexer, number)?.ok_or(Cause(Cell::new(None), PhantomData))
}

// `Kind` only keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "a group cannot fill a field of type `{Self}`",
    label = "expected a slice of the input, a type with `FromStr`, or an `Option` of either"
)]
#[doc(hidden)]
pub trait Field<'s, Kind>: Sized {
    type Fault;

    fn read(text: &'s Input) -> Result<Self, Option<Self::Fault>>;
}

impl<'s> Field<'s, ()> for &'s Input {
    type Fault = Infallible;

    #[inline(always)]
    fn read(text: &'s Input) -> Result<Self, Option<Infallible>> {
        Ok(text)
    }
}

#[doc(hidden)]
pub struct Parsed;

#[allow(unknown_or_malformed_diagnostic_attributes)]
#[diagnostic::do_not_recommend]
impl<'s, F: FromStr> Field<'s, Parsed> for F {
    type Fault = F::Err;

    #[inline(always)]
    fn read(text: &'s Input) -> Result<F, Option<F::Err>> {
        #[cfg(without = "text")]
        let text = core::str::from_utf8(text).map_err(|_| None)?;
        text.parse().map_err(Some)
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
