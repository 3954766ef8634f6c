//! The lexer, as the code that holds the actions sees it.

use core::convert::Infallible;

use super::automaton::Dfa;
#[cfg(not(without = "eof"))]
use super::condition::CONDITIONS;
use super::engine::automaton::Automaton;
use super::engine::cold;
use super::engine::machine::Point;
use super::error::{Error, Fault};
use super::handle::{Event, Handle};
use super::lexer::Lexer;
use super::orders::{Cursor, Orders, Waiting};
use super::outcome::{Locate, Outcome};
use super::runtime::front::Front;
use super::runtime::place::Hindrance;
use super::runtime::scan::Scan;
use super::runtime::text::Text;
use super::source::Source;

/// How often `<<EOF>>` rules may run at one end before that counts as a loop.
#[cfg(not(without = "eof"))]
const MAX_ENDINGS: usize = 100_000;

impl<A, S: Source, T, X, E, P: ?Sized> Lexer<A, S, T, X, E, P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(in super::super) fn advance(&mut self) -> Event {
        loop {
            #[cfg(not(without = "more"))]
            if !self.cursor.place.is_hindered() {
                self.cursor.join();
            }
            #[cfg(not(without = "buffer"))]
            let Ok(scan) = match self.cursor.place.front.found.take() {
                Some(scan) => Ok(scan),
                None => self.next_match(Dfa),
            };
            #[cfg(without = "buffer")]
            let Ok(scan) = self.next_match(Dfa);
            #[cfg(not(without = "more"))]
            if !matches!(scan, Scan::Pause) {
                self.cursor.place.front.wants_more = false;
            }
            #[cfg(not(without = "reject"))]
            if !matches!(scan, Scan::Pause) {
                self.note_offer(scan);
            }
            #[cfg(not(without = "groups"))]
            if let Scan::Token(number) = scan {
                let rule = Dfa.tables().numbering().rule(number);
                let (place, input) = (&mut self.cursor.place, self.source.text().raw());
                let matched = place.start..place.end;
                place.groups.find(Dfa.tables(), rule, input, matched, self.source.origin());
            }
            if let Scan::Token(number) = scan {
                return Event::Match(number);
            }
            cold();
            match scan {
                Scan::Unmatched => return Event::Unmatched,
                #[cfg(not(without = "give-back"))]
                Scan::Stuck => {
                    self.cursor.fail(Fault::Stuck);
                    return Event::Pause;
                }
                Scan::Token(_) | Scan::Pause => return Event::Pause,
                Scan::End => {
                    if let Some(event) = self.end() {
                        return event;
                    }
                }
            }
        }
    }

    #[cfg(not(without = "reject"))]
    #[inline(always)]
    fn note_offer(&mut self, scan: Scan) {
        let (cursor, input) = (&mut self.cursor, self.source.text().raw());
        let was_rejected = core::mem::take(&mut cursor.place.front.is_rejected);
        let start = cursor.place.front.offer.filter(|_| was_rejected).map(|offer| offer.start);
        cursor.place.front.offer = match scan {
            Scan::Token(number) => {
                let rule = Dfa.tables().numbering().rule(number);
                Some(cursor.offer(Dfa.tables(), input, rule, start))
            }
            _ => None,
        };
    }

    /// `None` means that scanning goes on, in the input under a pushed one.
    #[inline(always)]
    fn end(&mut self) -> Option<Event> {
        // A spec that never pops an input has its `<<EOF>>` rules for the very end.
        #[cfg(not(without = "includes"))]
        #[cfg(without = "pops")]
        if self.source.leave(&mut self.cursor) {
            return None;
        }
        #[cfg(not(without = "eof"))]
        if self.cursor.place.is_ending_due() {
            if self.cursor.place.ending.runs <= MAX_ENDINGS {
                return Some(Event::End(CONDITIONS[self.cursor.place.condition()]));
            }
            self.cursor.fail(Fault::EndlessEnd);
            self.cursor.order().has_stopped = true;
        }
        #[cfg(not(without = "pops"))]
        if self.source.leave(&mut self.cursor) {
            return None;
        }
        Some(Event::Pause)
    }

    /// The item for what a run of the rules gave.
    #[allow(clippy::needless_match, reason = "it makes a copy")]
    #[inline(always)]
    pub(in super::super) fn deliver(
        &mut self,
        outcome: Outcome<T, impl Locate<E>>,
    ) -> Option<Result<T, E>>
    where
        E: From<Error>,
    {
        #[cfg(not(without = "orders"))]
        let is_plain = !self.cursor.place.is_hindered();
        #[cfg(without = "orders")]
        let is_plain = true;
        let own = match outcome {
            Ok(Some(token)) if is_plain => return Some(Ok(token)),
            Ok(None)
                if !self.cursor.place.is_hindered() && self.cursor.place.front.fault.is_none() =>
            {
                return None
            }
            Ok(token) => Ok(token),
            Err(failure) => Err(failure),
        };
        cold();
        let mut item = None;
        // If the call wrote the result itself, every token would have to go through memory.
        self.source
            .aside(&mut self.cursor, |source, cursor| item = deliver_in_order(source, cursor, own));
        match item? {
            Ok(token) => Some(Ok(token)),
            Err(error) => Some(Err(error)),
        }
    }

    /// An item that waits, which must not make the code before the first rule run.
    #[cfg(not(without = "entry"))]
    #[inline(always)]
    pub(in super::super) fn dequeue(&mut self) -> Option<Result<T, E>> {
        #[cfg(not(without = "waiting"))]
        if self.cursor.place.has(Hindrance::Waiting) {
            self.cursor.aside(Cursor::catch_up);
            return self.cursor.take_ready();
        }
        None
    }

    /// The rule for what no other matches.
    #[inline(always)]
    pub(in super::super) fn report_unmatched(&mut self) {
        self.cursor.fail(Fault::Unmatched);
    }
}

impl<A, S: Source, T, X, E, P: ?Sized> Front for Lexer<A, S, T, X, E, P> {
    type Item = Waiting<T, E>;
    type Own = Orders;
    /// Faults wait among the orders.
    type Fault = Infallible;

    #[inline(always)]
    fn parts(&mut self) -> (&mut Cursor<Waiting<T, E>>, &[u8]) {
        (&mut self.cursor, self.source.text().raw())
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.source.is_complete()
    }

    #[inline(always)]
    fn detour(&mut self, from: Point) -> Result<Option<Scan>, Infallible> {
        Ok(self.source.aside(&mut self.cursor, |source, cursor| detour(source, cursor, from)))
    }
}

#[cold]
#[inline(never)]
fn detour<S: Source, I>(source: &mut S, cursor: &mut Cursor<I>, from: Point) -> Option<Scan> {
    #[cfg(not(without = "supply"))]
    source.catch_up(cursor);
    if cursor.place.has(Hindrance::Waiting) || cursor.place.front.fault.is_some() {
        return Some(Scan::Pause);
    }
    #[cfg(not(without = "orders"))]
    if cursor.place.has(Hindrance::Orders) {
        return obey(source, cursor);
    }
    #[cfg(not(without = "more"))]
    cursor.join();
    source.scan(cursor, from)
}

#[cfg(not(without = "orders"))]
fn obey<S: Source, I>(source: &mut S, cursor: &mut Cursor<I>) -> Option<Scan> {
    let orders = cursor.place.front;
    if orders.has_stopped {
        return Some(Scan::Pause);
    }
    #[cfg(not(without = "reject"))]
    if let Some(offer) = orders.offer.filter(|_| orders.is_rejected) {
        let scan = cursor.reject(Dfa.tables(), source.text().raw(), offer);
        // A match that is skipped cannot be rejected in turn.
        cursor.place.front.is_rejected = scan.is_some();
        return scan;
    }
    cursor.place.set(Hindrance::Orders, false);
    #[cfg(not(without = "more"))]
    cursor.join();
    #[cfg(not(without = "owned"))]
    source.edit(cursor);
    None
}

/// A fault takes the place of the action's own item, and tokens that were queued come first.
#[inline(never)]
fn deliver_in_order<S: Source, T, E: From<Error>>(
    source: &mut S,
    cursor: &mut Cursor<Waiting<T, E>>,
    outcome: Outcome<T, impl Locate<E>>,
) -> Option<Result<T, E>> {
    #[cfg(not(without = "supply"))]
    source.catch_up(cursor);
    let fault = cursor.place.front.fault.take().map(|fault| (fault, source.take_error()));
    let input = source.text().raw();
    let locate = |mut error: Error| {
        #[cfg(not(without = "error-lines"))]
        {
            error.line_and_column = cursor.line_and_column(Dfa, input, cursor.place.token().start);
        }
        error.at(cursor.span(source.origin()))
    };
    let item = match fault {
        Some((fault, cause)) => {
            let matched = &input[cursor.place.start..cursor.place.end];
            Some(Err(locate(fault.error(matched, cause)).into()))
        }
        None => outcome.map_err(|failure| failure.locate(locate)).transpose(),
    };
    #[cfg(not(without = "waiting"))]
    if cursor.place.has(Hindrance::Waiting) {
        if let Some(item) = item {
            cursor.open_backlog().own = Some((item, None));
        }
        cursor.catch_up();
        return cursor.take_ready();
    }
    item
}

#[cfg(not(without = "streams"))]
impl<A, S: Source, T, X, E, P: ?Sized> Lexer<A, S, T, X, E, P> {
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
            text: S::token(input, &self.cursor),
            start: self.cursor.place.token().start,
            cursor: &mut self.cursor,
            #[cfg(not(without = "supply"))]
            supply,
            precedence: [],
        }
    }
}

/// With no streams, the text outlives the lexer, and tokens may borrow it.
#[cfg(without = "streams")]
impl<'input, A, T, X, E, P: ?Sized> Lexer<A, super::source::Whole<'input>, T, X, E, P> {
    #[inline(always)]
    pub(in super::super) fn handle(&mut self) -> Handle<'_, 'input, T, X, E> {
        let (input, start) = (self.source.0, self.cursor.place.token().start);
        let text =
            <super::source::Whole<'input> as super::source::Sealed>::token(input, &self.cursor);
        Handle {
            extra: &mut self.extra,
            input,
            origin: 0,
            text,
            start,
            cursor: &mut self.cursor,
            precedence: [],
        }
    }
}
