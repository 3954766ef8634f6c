//! Looking ahead and going back.

use core::fmt;

use super::super::automaton::Dfa;
use super::super::runtime::cursor::Cursor;
use super::super::runtime::text::Text;
use super::super::Input;
#[cfg(not(without = "streams"))]
use super::extent::Extent;
use super::lexer::{Lexer, Rules};

/// A state of a lexer to which [`Lexer::rewind`] returns.
pub struct Checkpoint<'s, T: Rules<'s>> {
    source: &'s Input,
    cursor: Cursor<Result<T, T::Error>, ()>,
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The item that `next` will return. The current token and mode stay as they are.
    ///
    /// The item's callback runs now. If the lexer is moved or changes its mode before `next`, the
    /// item is dropped and its text is scanned again. Callbacks that peek run at most eight deep, and
    /// the innermost sees `None`.
    #[inline]
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>> {
        if self.cursor.front().is_none() {
            self.nested(Self::scan_ahead);
        }
        self.cursor.front()
    }

    #[inline(always)]
    fn scan_ahead(&mut self) {
        let source = self.source;
        let (before, backlog) = (self.cursor.place.clone(), &self.cursor.rare().backlog);
        let resume =
            if backlog.peeked.is_some() { backlog.resume_before_peek } else { backlog.resume };
        #[cfg(not(without = "streams"))]
        let item = if self.extent == Extent::Lent { self.next_in_view() } else { self.next() };
        #[cfg(without = "streams")]
        let item = self.next();
        self.cursor.finish_peek(self.fit(before, source), item);
        self.cursor.rare().backlog.resume_before_peek = resume;
    }

    // Runs the user's code within itself, unless it is too deep in already.
    #[inline(always)]
    pub(super) fn nested(&mut self, work: impl FnOnce(&mut Self)) {
        struct Level<'l, 's, T: Rules<'s>>(&'l mut Lexer<'s, T>);

        // The level is left even if the code panics.
        impl<'s, T: Rules<'s>> Drop for Level<'_, 's, T> {
            #[inline(always)]
            fn drop(&mut self) {
                self.0.cursor.unnest();
            }
        }

        if self.cursor.try_nest() {
            work(Level(self).0);
        }
    }
}

impl<'s, T: Rules<'s, Error: Clone> + Clone> Lexer<'s, T> {
    /// The position, the modes and the items that wait, but not the extras. Its cost does not grow
    /// with the input.
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint<'s, T> {
        Checkpoint { source: self.source, cursor: copy(&self.cursor, self.source) }
    }

    /// Goes back, or forward, to a checkpoint.
    ///
    /// # Panics
    ///
    /// If it was taken in other input.
    #[inline]
    #[track_caller]
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        self.cursor.rewind(self.source.raw(), checkpoint.cursor, checkpoint.source.raw());
    }
}

#[inline(always)]
fn copy<I: Clone>(cursor: &Cursor<I, ()>, source: &Input) -> Cursor<I, ()> {
    cursor.copy(Dfa, source.raw(), |item| Some(item.clone()))
}

impl<'s, T: Rules<'s, Extras: Clone, Error: Clone> + Clone> Clone for Lexer<'s, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Lexer { extras: self.extras.clone(), cursor: copy(&self.cursor, self.source), ..*self }
    }
}

impl<'s, T: Rules<'s, Error: Clone> + Clone> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        Checkpoint { source: self.source, cursor: copy(&self.cursor, self.source) }
    }
}

impl<'s, T: Rules<'s>> fmt::Debug for Checkpoint<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checkpoint").finish_non_exhaustive()
    }
}
