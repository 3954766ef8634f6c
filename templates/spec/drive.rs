//! The lexer, as the code that holds the actions sees it.
//!
//! An action may keep `yy.text()` while it calls anything else, so calls that would move that text
//! only leave orders, which are obeyed here before the next match.

use super::engine::access::item;
use super::engine::scanner::Scan;
use super::engine::tables::Automaton;
use super::engine::text::Text;
use super::outcome::{Locate, Outcome};
use super::{Condition, Error, ErrorKind, Handle, Input, Lexer, Source};

/// What the actions are to deal with next.
#[derive(Clone, Copy)]
pub enum Event {
    /// A match of this rule.
    Match(usize),
    /// A symbol that no rule matches.
    Unmatched,
    /// The end of the input, in this condition.
    End(Condition),
    /// Nothing: the lexer has an item of its own, or none.
    Pause,
}

impl Event {
    /// Whether this is a match of a rule that has a 1 in the table.
    #[inline(always)]
    pub(in super::super) fn is_match_in(self, table: &[u8]) -> bool {
        matches!(self, Event::Match(rule) if item(table, rule) != 0)
    }
}

impl<A: Automaton + Default, S: Source, T, X, E> Lexer<A, S, T, X, E> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in super::super) fn advance(&mut self) -> Event {
        #[cfg(not(without = "orders"))]
        if self.cursor.has_orders {
            if let Some(event) = self.obey() {
                return event;
            }
        }
        loop {
            let view = || (self.source.text().raw(), self.source.is_complete());
            let scan = self.cursor.scanner.next_in(A::default(), view);
            if let Some(event) = self.event(scan) {
                return event;
            }
        }
    }

    /// `None` means that the scanner should try again.
    #[inline(always)]
    fn event(&mut self, scan: Scan) -> Option<Event> {
        #[cfg(not(without = "more"))]
        if scan != Scan::Undecided {
            self.cursor.wants_more = false;
        }
        #[cfg(not(without = "reject"))]
        {
            self.cursor.offer = match scan {
                Scan::Token(rule) => Some(self.cursor.scanner.offer(A::default().tables(), rule)),
                _ => None,
            };
        }
        match scan {
            Scan::Token(rule) => Some(Event::Match(rule)),
            Scan::Unmatched => Some(Event::Unmatched),
            #[cfg(not(without = "give-back"))]
            Scan::Stuck => {
                self.cursor.fail(Error::new(ErrorKind::Stuck, "the rules consume nothing"));
                Some(Event::Pause)
            }
            Scan::Undecided if self.source.refill(&mut self.cursor) => None,
            Scan::Undecided => Some(Event::Pause),
            Scan::End if self.source.report_invalid(&mut self.cursor) => Some(Event::Pause),
            Scan::End => self.end(),
        }
    }

    #[inline]
    fn end(&mut self) -> Option<Event> {
        // A spec that never pops an input has its `<<EOF>>` rules for the very end.
        #[cfg(not(without = "includes"))]
        #[cfg(without = "pops")]
        if self.source.depth() > 0 {
            self.source.leave(&mut self.cursor);
            return None;
        }
        #[cfg(not(without = "eof"))]
        {
            let cursor = &mut self.cursor;
            #[cfg(not(without = "stack"))]
            let depth = cursor.stack.len();
            #[cfg(without = "stack")]
            let depth = 0;
            if cursor.ending.is_due(cursor.scanner.condition(), depth) {
                if !cursor.ending.is_stuck() {
                    return Some(Event::End(cursor.condition()));
                }
                cursor.fail(Error::new(ErrorKind::Stuck, "the `<<EOF>>` rules never finish"));
                cursor.stop();
            }
        }
        #[cfg(not(without = "pops"))]
        if self.source.depth() > 0 {
            self.source.leave(&mut self.cursor);
            return None;
        }
        Some(Event::Pause)
    }

    #[cfg(not(without = "orders"))]
    #[inline(never)]
    fn obey(&mut self) -> Option<Event> {
        let cursor = &mut self.cursor;
        #[cfg(not(without = "supply"))]
        self.source.catch_up(cursor);
        if cursor.fault.is_some() || cursor.has_stopped {
            return Some(Event::Pause);
        }
        #[cfg(not(without = "queue"))]
        if !self.queue.is_empty() {
            return Some(Event::Pause);
        }
        #[cfg(not(without = "reject"))]
        if let Some(offer) = cursor.rejected.take() {
            let input = self.source.text().raw();
            if let Some(scan) = cursor.scanner.reject(A::default().tables(), input, offer) {
                return self.event(scan);
            }
        }
        cursor.has_orders = false;
        #[cfg(not(without = "more"))]
        {
            cursor.joined_start = cursor.wants_more.then(|| cursor.token().start);
            cursor.has_orders = cursor.wants_more;
        }
        #[cfg(not(without = "owned"))]
        self.source.edit(cursor);
        None
    }

    /// The item for what a run of the rules gave.
    #[inline(always)]
    pub(in super::super) fn deliver(
        &mut self,
        outcome: Outcome<T, impl Locate<E>>,
    ) -> Option<Result<T, E>>
    where
        E: From<Error>,
    {
        #[cfg(not(without = "orders"))]
        if self.cursor.has_orders {
            return self.deliver_in_order(outcome);
        }
        match outcome {
            Ok(Some(token)) => Some(Ok(token)),
            Ok(None) => self.take_fault(),
            Err(failure) => Some(Err(failure.locate(self.span()))),
        }
    }

    /// A fault takes the place of the action's own item, and tokens that were queued come first.
    #[cfg(not(without = "orders"))]
    #[inline(never)]
    fn deliver_in_order(&mut self, outcome: Outcome<T, impl Locate<E>>) -> Option<Result<T, E>>
    where
        E: From<Error>,
    {
        #[cfg(not(without = "supply"))]
        self.source.catch_up(&mut self.cursor);
        let own = outcome.map_err(|failure| failure.locate(self.span())).transpose();
        let item = self.take_fault().or(own);
        #[cfg(not(without = "queue"))]
        if let Some(first) = self.queue.pop() {
            item.map(|item| self.queue.try_push(item));
            return Some(first);
        }
        item
    }

    #[inline(always)]
    fn take_fault(&mut self) -> Option<Result<T, E>>
    where
        E: From<Error>,
    {
        self.cursor.fault.as_ref()?;
        self.take_error().map(Err)
    }

    #[cold]
    #[inline(never)]
    fn take_error(&mut self) -> Option<E>
    where
        E: From<Error>,
    {
        Some(self.cursor.fault.take()?.at(self.span()).into())
    }

    /// The rule for what no other matches.
    #[cold]
    #[inline(never)]
    pub(in super::super) fn report_unmatched(&mut self) {
        let matched = &self.source.text().raw()[self.cursor.scanner.span()];
        if let Some((symbol, _)) = Input::decode(matched) {
            self.cursor.fail(Error::unmatched(symbol));
        }
    }

    #[cfg(not(without = "queue"))]
    #[inline(always)]
    pub(in super::super) fn has_queued(&self) -> bool {
        !self.queue.is_empty()
    }

    #[cfg(not(without = "queue"))]
    pub(in super::super) fn dequeue(&mut self) -> Option<Result<T, E>> {
        self.queue.pop()
    }
}

#[cfg(not(without = "streams"))]
impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E> {
    #[inline(always)]
    pub(in super::super) fn handle(&mut self) -> Handle<'_, '_, T, X, E> {
        let origin = self.source.origin();
        #[cfg(not(without = "supply"))]
        let (input, supply) = self.source.lend();
        #[cfg(without = "supply")]
        let input = self.source.text();
        Handle {
            extra: &mut self.extra,
            input,
            origin,
            text: self.cursor.token(),
            cursor: &mut self.cursor,
            queue: &mut self.queue,
            #[cfg(not(without = "supply"))]
            supply,
        }
    }
}

/// With no streams, the text outlives the lexer, and tokens may borrow it.
#[cfg(without = "streams")]
impl<'input, A, T, X, E> Lexer<A, super::Slice<'input>, T, X, E> {
    #[inline(always)]
    pub(in super::super) fn handle(&mut self) -> Handle<'_, 'input, T, X, E> {
        Handle {
            extra: &mut self.extra,
            input: self.source.0,
            origin: 0,
            text: self.cursor.token(),
            cursor: &mut self.cursor,
            queue: &mut self.queue,
        }
    }
}
