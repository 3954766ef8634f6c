//! Looking ahead and going back.

use core::fmt;

use super::super::automaton::Dfa;
use super::super::runtime::cursor::Cursor;
use super::super::runtime::text::Text;
use super::super::Input;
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
        if let Some(before) = self.cursor.start_peek() {
            let item = self.next();
            self.cursor.finish_peek(before, item);
        }
        self.cursor.front()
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
