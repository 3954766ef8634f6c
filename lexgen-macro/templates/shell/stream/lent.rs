//! How a stream lends a parser a `Lexer`.

extern crate std;

use core::convert::Infallible;
use std::io::Read;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

use super::super::super::engine::machine::Point;
use super::super::super::runtime::cursor::Cursor;
use super::super::super::runtime::front::Front;
use super::super::super::runtime::scan::Scan;
use super::super::super::runtime::text::Text;
use super::super::drive::Driver;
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
    #[inline(never)]
    pub(in super::super) fn next_in_view(&mut self) -> Option<Result<T, T::Error>> {
        InView { lexer: self, is_halted: false }.next_item()
    }
}

// A lent lexer that peeks. It takes back a callback that asks for more than has been read.
struct InView<'l, 's, T: Rules<'s>> {
    lexer: &'l mut Lexer<'s, T>,
    is_halted: bool,
}

impl<'s, T: Rules<'s>> Front for InView<'_, 's, T> {
    type Item = Result<T, T::Error>;
    type Own = ();
    type Fault = Infallible;

    fn parts(&mut self) -> (&mut Cursor<Self::Item, ()>, &[u8]) {
        self.lexer.parts()
    }

    fn is_complete(&self) -> bool {
        false
    }

    fn detour(&mut self, from: Point) -> Result<Option<Scan>, Infallible> {
        self.lexer.detour(from)
    }
}

impl<'s, T: Rules<'s>> Driver for InView<'_, 's, T> {
    type Output = Result<T, T::Error>;

    fn constant(&self, rule: usize) -> Option<Self::Output> {
        self.lexer.constant(rule)
    }

    fn act(&mut self, rule: Option<usize>) -> Option<Self::Output> {
        let (lexer, is_halted) = (&mut *self.lexer, &mut self.is_halted);
        let (mut before, source) = (lexer.cursor.place.clone(), lexer.source);
        let saved = is_cheap::<T::Extras>().then(|| T::copy_extras(&lexer.extras)).flatten();
        lexer.extent = Extent::Short;
        let result = attempt(|| lexer.act(rule));
        lexer.extent = Extent::Lent;
        result.unwrap_or_else(|halt| {
            halt.wanted();
            if let Some(saved) = saved {
                lexer.extras = saved;
            }
            lexer.cursor.forget_all();
            before.end = before.start;
            lexer.cursor.place.replace(lexer.fit(before, source));
            *is_halted = true;
            None
        })
    }

    fn is_halted(&self) -> bool {
        self.is_halted
    }

    fn ending(&mut self) -> Option<usize> {
        None
    }

    fn pause(&mut self, fault: Option<Infallible>) -> Option<Self::Output> {
        self.lexer.pause(fault)
    }
}
