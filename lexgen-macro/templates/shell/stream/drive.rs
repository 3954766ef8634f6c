//! The loop of a stream, which reads when the scanner needs more and lends callbacks a `Lexer`.

extern crate std;

use core::mem;
use std::io::Read;

use super::super::adaptors::Located;
use super::super::context::Context;
use super::super::cursor::Cursor;
use super::super::engine::scanner::Scan;
use super::super::engine::stream::Fault;
use super::super::engine::text::Text;
use super::super::{Dfa, Lexer, Rules, Span};
use super::{Stream, StreamError, EXTRAS_LOST};

enum Step {
    Read,
    // Run this rule, or make the error for unmatched input.
    Run(Option<usize>),
}

impl<R: Read, T, X, E> Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    /// Calls `action` with the [`Lexer`] that a callback would see now. This is how a parser
    /// changes the mode of a stream, or shortens its token.
    #[inline(always)]
    pub fn with_lexer<V>(&mut self, action: impl FnOnce(&mut Lexer<'_, T>) -> V) -> V {
        // The view gets a scanner of its own, which costs far less than moving this one twice.
        let (source, cursor) = (self.window.text(), &mut self.cursor);
        let span = cursor.scanner.span();
        let mut view = Lexer {
            extras: self.extras.take().expect(EXTRAS_LOST),
            source,
            is_complete: self.window.is_complete(),
            origin: self.window.origin() as usize,
            cursor: Cursor::at(span.clone(), cursor.lines.clone()),
        };
        view.cursor.scanner.begin(cursor.scanner.condition());
        view.cursor.context = mem::replace(&mut cursor.context, Context::new());
        if cursor.is_behind {
            (view.cursor.is_behind, view.cursor.backlog) = (true, cursor.backlog.take());
        }

        let value = action(&mut view);

        assert!(core::ptr::eq(view.source, source), "the lexer of a stream was given other input");
        let moved = view.cursor.scanner.span();
        if moved != span || cursor.is_behind || view.cursor.is_behind {
            if moved.end < span.end {
                cursor.scanner.give_back(moved.end);
            }
            cursor.scanner.seek(moved);
        }
        cursor.scanner.begin(view.cursor.scanner.condition());
        (cursor.lines, cursor.context) = (view.cursor.lines, view.cursor.context);
        cursor.is_behind = view.cursor.is_behind;
        if cursor.is_behind {
            cursor.backlog = view.cursor.backlog;
        }
        self.extras = Some(view.extras);
        value
    }

    // If too little follows the token, goes back to its start, to find it again after a read.
    #[inline(always)]
    fn waits_for_lookahead(&mut self) -> bool {
        let Span { start, end } = self.cursor.scanner.span();
        let waits = self.window.text().len() - end < self.lookahead && !self.window.is_complete();
        if waits {
            self.cursor.scanner.seek(start..start);
        }
        waits
    }

    // Reads on. `Ok(false)` means that nothing more can be had for now.
    #[inline(never)]
    fn refill(&mut self) -> Result<bool, StreamError<E>> {
        if self.has_failed {
            return Ok(false);
        }
        let Cursor { scanner, lines, .. } = &mut self.cursor;
        let start = scanner.span().start;
        let start = start - self.window.drop_before(start, scanner, lines);
        let Err(fault) = self.window.grow(&mut self.reader, start, self.max_token) else {
            return Ok(true);
        };
        if !fault.is_passing() {
            self.has_failed = true;
            scanner.seek(start..self.window.text().len());
        } else if self.is_pushed {
            return Ok(false);
        }
        Err(match fault {
            Fault::Read(error) => StreamError::Read(error),
            Fault::TooLong => StreamError::TooLong,
        })
    }
}

impl<R: Read, T, X, E> Iterator for Stream<R, T>
where
    T: for<'s> Rules<'s, Extras = X, Error = E>,
{
    type Item = Result<T, StreamError<E>>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.cursor.is_behind {
                if let Some(item) = self.cursor.catch_up() {
                    return Some(item.map_err(StreamError::Token));
                }
            }
            let view = || (self.window.text().raw(), self.window.is_complete());
            let step = match self.cursor.scanner.next_in(Dfa, view) {
                Scan::Token(rule) => match T::plain_token(rule, self.slice()) {
                    Some(token) => return Some(Ok(token)),
                    None if self.waits_for_lookahead() => Step::Read,
                    None => Step::Run(Some(rule)),
                },
                Scan::Unmatched | Scan::Stuck => Step::Run(None),
                Scan::Undecided => Step::Read,
                Scan::End if self.window.take_invalid(&mut self.cursor.scanner) => {
                    return Some(Err(StreamError::InvalidUtf8));
                }
                #[cfg(not(without = "eof"))]
                Scan::End => Step::Run(Some(self.with_lexer(|lexer| lexer.due_eof_rule())?)),
                #[cfg(without = "eof")]
                Scan::End => return None,
            };
            let Step::Run(rule) = step else {
                match self.refill() {
                    Ok(true) => continue,
                    Ok(false) => return None,
                    Err(error) => return Some(Err(error)),
                }
            };
            if let Some(item) = self.with_lexer(|lexer| lexer.run(rule)) {
                return Some(item.map_err(StreamError::Token));
            }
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
