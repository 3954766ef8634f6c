//! Looking ahead and going back.

use core::fmt;

use super::backlog::Peeked;
use super::cursor::Cursor;
use super::{Input, Lexer, Rules};

/// A state of a lexer to which [`Lexer::rewind`] returns.
pub struct Checkpoint<'s, T: Rules<'s>> {
    source: &'s Input,
    cursor: Cursor<T, T::Error>,
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The item that `next` will return. The current token and mode stay as they are.
    ///
    /// The item's callback runs now. If the lexer is moved or changes its mode before `next`, the
    /// item is dropped and its text is scanned again.
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>> {
        if self.cursor.backlog.as_ref().is_none_or(|backlog| backlog.is_empty()) {
            self.scan_ahead();
        }
        self.cursor.backlog.as_ref()?.front()
    }

    fn scan_ahead(&mut self) {
        let (span, mode) = (self.cursor.scanner.span(), self.cursor.scanner.condition());
        let context = self.cursor.context.clone();
        let item = self.next();

        let cursor = &mut self.cursor;
        let peeked = Peeked {
            item,
            span: cursor.scanner.span(),
            mode: cursor.scanner.condition(),
            context: core::mem::replace(&mut cursor.context, context),
        };
        cursor.scanner.begin(mode);
        cursor.scanner.show(span);
        let backlog = cursor.open_backlog();
        backlog.resume.get_or_insert(peeked.span.end);
        backlog.peeked = Some(peeked);
    }
}

impl<'s, T: Rules<'s, Error: Clone> + Clone> Lexer<'s, T> {
    /// The position, the modes and the items that wait, but not the extras. Its cost does not grow
    /// with the input.
    pub fn checkpoint(&self) -> Checkpoint<'s, T> {
        Checkpoint { source: self.source, cursor: self.cursor.clone() }
    }

    /// Goes back, or forward, to a checkpoint.
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        (self.source, self.cursor) = (checkpoint.source, checkpoint.cursor);
    }
}

impl<'s, T: Rules<'s, Error: Clone> + Clone> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        Checkpoint { source: self.source, cursor: self.cursor.clone() }
    }
}

impl<'s, T: Rules<'s>> fmt::Debug for Checkpoint<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checkpoint").finish_non_exhaustive()
    }
}
