//! Where a lexer stands, and what its actions have asked of it.

use core::ops::Range;

#[cfg(not(without = "stack"))]
use super::engine::list::List;
use super::engine::position::Lines;
#[cfg(not(without = "reject"))]
use super::engine::reject::Offer;
use super::engine::scanner::Scanner;
use super::{Condition, Error, ErrorKind, CONDITIONS};

/// How many conditions can be pushed without the standard library.
#[cfg(not(without = "stack"))]
const STACK_SLOTS: usize = 64;

/// Positions count from the start of the text that the source has in view.
#[derive(Clone)]
pub struct Cursor {
    pub scanner: Scanner,
    pub lines: Lines,
    /// The error that is the next item.
    pub fault: Option<Error>,
    /// Whether an action has left work for the lexer. It is all that the usual token has to test.
    #[cfg(not(without = "orders"))]
    pub has_orders: bool,
    #[cfg(not(without = "orders"))]
    pub has_stopped: bool,
    #[cfg(not(without = "stack"))]
    pub stack: List<Condition, STACK_SLOTS>,
    /// Whether the next match is to be joined to this token.
    #[cfg(not(without = "more"))]
    pub wants_more: bool,
    /// Where the token starts, if it was joined to earlier ones.
    #[cfg(not(without = "more"))]
    pub joined_start: Option<usize>,
    #[cfg(not(without = "reject"))]
    pub offer: Option<Offer>,
    #[cfg(not(without = "reject"))]
    pub rejected: Option<Offer>,
    #[cfg(not(without = "eof"))]
    pub ending: super::ending::Ending,
}

impl Cursor {
    #[inline(always)]
    pub fn new() -> Cursor {
        Cursor {
            scanner: Scanner::at(0..0),
            lines: Lines::new(),
            fault: None,
            #[cfg(not(without = "orders"))]
            has_orders: false,
            #[cfg(not(without = "orders"))]
            has_stopped: false,
            #[cfg(not(without = "stack"))]
            stack: List::new(),
            #[cfg(not(without = "more"))]
            wants_more: false,
            #[cfg(not(without = "more"))]
            joined_start: None,
            #[cfg(not(without = "reject"))]
            offer: None,
            #[cfg(not(without = "reject"))]
            rejected: None,
            #[cfg(not(without = "eof"))]
            ending: Default::default(),
        }
    }

    /// The current token.
    #[inline(always)]
    pub fn token(&self) -> Range<usize> {
        let token = self.scanner.span();
        #[cfg(not(without = "more"))]
        let token = self.joined_start.unwrap_or(token.start)..token.end;
        token
    }

    /// The current token, counted from `origin`.
    #[inline(always)]
    pub fn span(&self, origin: i64) -> Range<usize> {
        let offset = |position: usize| {
            let offset = origin + position as i64;
            // Text that is put back at the very start has no place in the input.
            #[cfg(not(without = "edits"))]
            let offset = offset.max(0);
            offset as usize
        };
        let token = self.token();
        offset(token.start)..offset(token.end)
    }

    #[inline(always)]
    pub fn condition(&self) -> Condition {
        CONDITIONS[self.scanner.condition()]
    }

    /// Makes an error the next item. Of several, the first counts.
    #[cold]
    pub fn fail(&mut self, error: Error) {
        self.fault.get_or_insert(error);
        #[cfg(not(without = "orders"))]
        {
            self.has_orders = true;
        }
    }

    pub fn misuse(&mut self, message: &'static str) {
        self.fail(Error::new(ErrorKind::Misuse, message));
    }

    #[cfg(not(without = "orders"))]
    pub fn stop(&mut self) {
        (self.has_stopped, self.has_orders) = (true, true);
    }

    /// Goes on after `span`, in text that has changed.
    #[cfg(not(without = "owned"))]
    pub fn restart(&mut self, span: Range<usize>) {
        #[cfg(not(without = "more"))]
        {
            self.joined_start = self.wants_more.then_some(span.start);
        }
        self.scanner.restart(span);
    }
}
