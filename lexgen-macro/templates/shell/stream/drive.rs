//! The loop of a stream, which reads when the engine needs more.

extern crate std;

use std::io::Read;

use super::super::super::automaton::Dfa;
use super::super::super::runtime::adaptors::Located;
use super::super::super::runtime::place::Hindrance;
use super::super::super::runtime::scan::Scan;
use super::super::super::runtime::text::Text;
use super::super::drive::due_eof_rule;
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
        loop {
            let (input, is_complete) = (self.window.text().raw(), self.window.is_complete());
            let scan = match self.cursor.quick(Dfa, input, is_complete) {
                Some(scan) => scan,
                None => match self.detour() {
                    Ok(scan) => scan,
                    Err(item) => return Some(item),
                },
            };
            let rule = match scan {
                Scan::Token(rule) => match T::plain_token(rule, self.slice()) {
                    Some(token) => return Some(Ok(token)),
                    None => Some(rule),
                },
                Scan::Again => continue,
                Scan::Unmatched | Scan::Stuck => None,
                Scan::End => Some(due_eof_rule::<T>(&mut self.cursor)?),
                Scan::Undecided => return None,
            };
            if let Some(item) = self.run(rule) {
                return Some(item);
            }
        }
    }
}

impl<R: Read, T: Rules<'static>> Stream<R, T> {
    // What the quick path has left: an item that waits, a match for the careful path, or a read.
    #[cold]
    #[inline(never)]
    fn detour(&mut self) -> Result<Scan, Result<T, StreamError<T::Error>>> {
        if self.cursor.place.has(Hindrance::Waiting) {
            let item = self.cursor.catch_up();
            return item.map_or(Ok(Scan::Again), |item| Err(item.map_err(StreamError::Token)));
        }
        let scan = self.window.scan(Dfa, &mut self.reader, &mut self.flow, &mut self.cursor);
        scan.map_err(|fault| Err(StreamError::of(fault)))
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
