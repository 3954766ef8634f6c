//! The loop of a stream, which reads when the engine needs more.

extern crate std;

use std::io::Read;

use super::super::super::automaton::Dfa;
use super::super::super::engine::machine::Point;
use super::super::super::runtime::adaptors::Located;
use super::super::super::runtime::cursor::Cursor;
use super::super::super::runtime::front::Front;
use super::super::super::runtime::place::Hindrance;
use super::super::super::runtime::scan::Scan;
use super::super::super::runtime::stream::Fault;
use super::super::super::runtime::text::Text;
use super::super::drive::{due_eof_rule, Driver};
use super::super::lexer::{Rules, Span};
use super::error::StreamError;
use super::lexer::Stream;

impl<R: Read, T, X, E> Iterator for Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    type Item = Result<T, StreamError<E>>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_item()
    }
}

impl<R: Read, T: Rules<'static>> Front for Stream<R, T> {
    type Item = Result<T, T::Error>;
    type Own = ();
    type Fault = Fault;

    #[inline(always)]
    fn parts(&mut self) -> (&mut Cursor<Result<T, T::Error>, ()>, &[u8]) {
        (&mut self.cursor, self.window.text().raw())
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.window.is_complete()
    }

    #[cold]
    #[inline(never)]
    fn detour(&mut self, from: Point) -> Result<Option<Scan>, Fault> {
        if self.cursor.place.has(Hindrance::Waiting) {
            return Ok(self.cursor.catch_up());
        }
        self.window.scan(Dfa, &mut self.reader, &mut self.flow, &mut self.cursor, from)
    }
}

impl<R: Read, T, X, E> Driver for Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    type Output = Result<T, StreamError<E>>;

    #[inline(always)]
    fn constant(&self, rule: usize) -> Option<Self::Output> {
        Some(T::constant(rule, self.slice())?.map_err(StreamError::Token))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn act(&mut self, rule: Option<usize>) -> Option<Self::Output> {
        self.run(rule)
    }

    #[inline(always)]
    fn ending(&mut self) -> Option<usize> {
        due_eof_rule::<T>(&mut self.cursor)
    }

    #[inline(always)]
    fn pause(&mut self, fault: Option<Fault>) -> Option<Self::Output> {
        match fault {
            Some(fault) => Some(Err(StreamError::of(fault))),
            None => Some(self.cursor.take_ready()?.map_err(StreamError::Token)),
        }
    }
}

impl<R: Read, T, X, E> Located for Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    #[inline(always)]
    fn last_span(&self) -> Span {
        self.span()
    }
}
