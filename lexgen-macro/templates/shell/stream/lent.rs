//! How a stream lends a parser a `Lexer`.

extern crate std;

use std::io::Read;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

use super::super::super::automaton::Dfa;
use super::super::super::runtime::scan::Scan;
use super::super::super::runtime::text::Text;
use super::super::drive::detour;
use super::super::extent::Extent;
use super::super::interruption::attempt;
use super::super::lexer::{Lexer, Rules};
use super::callbacks::is_cheap;
use super::lexer::Stream;

impl<R: Read, T, X, E> Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    /// Calls `action` with a [`Lexer`] for what has been read. This is how a parser changes the mode
    /// of a stream, or shortens its token. Its `peek` gives `None` where it would have to read.
    #[inline]
    pub fn with_lexer<V>(&mut self, action: impl FnOnce(&mut Lexer<'_, T>) -> V) -> V {
        let length = self.window.text().len();
        let (length, extent) = match self.window.first_flaw().filter(|&flaw| flaw <= length) {
            Some(flaw) => (flaw, Extent::Lent),
            None if self.window.is_complete() => (length, Extent::Complete),
            None => (length, Extent::Lent),
        };
        // The stream has its state back before a panic goes on.
        self.lend(length, extent, |lexer| catch_unwind(AssertUnwindSafe(|| action(lexer))))
            .unwrap_or_else(|panic| resume_unwind(panic))
    }
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    // The next item, unless the rules or a callback would have to see more than has been read.
    pub(in super::super) fn next_in_view(&mut self) -> Option<Result<T, T::Error>> {
        loop {
            let (input, cursor) = (self.source.raw(), &mut self.cursor);
            let quick = cursor.quick(Dfa, input, false);
            let rule = match quick.map_or_else(|| detour(cursor, input, false), Ok) {
                Ok(Scan::Token(rule)) => Some(rule),
                Ok(Scan::Again) => continue,
                Ok(Scan::Unmatched | Scan::Stuck) => None,
                Ok(Scan::End | Scan::Undecided) => return None,
                Err(item) => return Some(item),
            };
            if let Some(token) = rule.and_then(|rule| T::plain_token(rule, self.slice())) {
                return Some(Ok(token));
            }
            let mut before = self.cursor.place.clone();
            let saved = is_cheap::<T::Extras>().then(|| T::copy_extras(&self.extras)).flatten();
            self.extent = Extent::Short;
            let result = attempt(|| self.run(rule));
            self.extent = Extent::Lent;
            match result {
                Ok(None) => {}
                Ok(item) => return item,
                Err(halt) => {
                    halt.wanted();
                    if let Some(saved) = saved {
                        self.extras = saved;
                    }
                    self.cursor.forget_if(|_| true);
                    before.end = before.start;
                    self.cursor.place.replace(before);
                    return None;
                }
            }
        }
    }
}
