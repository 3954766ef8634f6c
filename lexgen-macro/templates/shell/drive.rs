//! The loop that turns matches into items.

use core::convert::Infallible;

use super::super::automaton::Dfa;
use super::super::engine::automaton::Automaton;
use super::super::engine::cold;
use super::super::engine::machine::Point;
use super::super::runtime::adaptors::Located;
use super::super::runtime::backlog::Backlog;
use super::super::runtime::cursor::Cursor;
use super::super::runtime::front::Front;
use super::super::runtime::place::Hindrance;
use super::super::runtime::scan::Scan;
use super::super::runtime::text::Text;
use super::super::Input;
use super::extent::Extent;
use super::lexer::{check_span, Lexer, Outcome, Rules, Span};

// More `eof` rules than this in a row can only be going round in a circle.
#[cfg(not(without = "eof"))]
const MAX_ENDINGS: usize = 256;

// A lexer, a stream, or the lexer that a stream lends. They differ in how they call the user's code.
pub trait Driver: Front {
    type Output;

    // The item of a rule that runs no code.
    fn constant(&self, rule: usize) -> Option<Self::Output>;

    // The item for a match of `rule` or for unmatched input, unless it is skipped or has to wait.
    fn act(&mut self, rule: Option<usize>) -> Option<Self::Output>;

    // Whether that call had to be taken back, so that no item can come for now.
    #[inline(always)]
    fn is_halted(&self) -> bool {
        false
    }

    // The rule that is to run at the end of the input.
    fn ending(&mut self) -> Option<usize>;

    // The item that has waited, or the error for a fault.
    fn pause(&mut self, fault: Option<Self::Fault>) -> Option<Self::Output>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_item(&mut self) -> Option<Self::Output> {
        self.item_after(None)
    }

    // The next item, where the first match may be known already.
    //
    // An item keeps its type from its rule's arm to here, so that it can be built in place. Each copy
    // of a large one that was just written would stall the processor.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item_after(&mut self, mut found: Option<Scan>) -> Option<Self::Output> {
        loop {
            let scan = match found.take() {
                Some(scan) => Ok(scan),
                None => self.next_match(Dfa),
            };
            let rule = match scan {
                Ok(Scan::Token(number)) => match Dfa.tables().numbering().constant_rule(number) {
                    Some(rule) => return self.constant(rule),
                    None => Some(number),
                },
                rare => {
                    cold();
                    match rare {
                        Ok(Scan::Unmatched | Scan::Stuck) => None,
                        Ok(Scan::End) => Some(self.ending()?),
                        paused => return self.pause(paused.err()),
                    }
                }
            };
            if let Some(item) = self.act(rule) {
                return Some(item);
            }
            if self.is_halted() {
                return None;
            }
        }
    }
}

impl<'s, T: Rules<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        // A callback may call this.
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_rest();
        Driver::next_item(self)
    }
}

impl<'s, T: Rules<'s>> Front for Lexer<'s, T> {
    type Item = Result<T, T::Error>;
    type Own = ();
    type Fault = Infallible;

    #[inline(always)]
    fn parts(&mut self) -> (&mut Cursor<Result<T, T::Error>, ()>, &[u8]) {
        (&mut self.cursor, self.source.raw())
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.extent == Extent::Complete
    }

    #[inline(always)]
    fn detour(&mut self, from: Point) -> Result<Option<Scan>, Infallible> {
        let (source, is_complete) = (self.source, Front::is_complete(self));
        Ok(self.cursor.aside(|cursor| detour(cursor, source, is_complete, from)))
    }
}

#[cold]
#[inline(never)]
fn detour<I>(
    cursor: &mut Cursor<I, ()>,
    source: &Input,
    is_complete: bool,
    from: Point,
) -> Option<Scan> {
    let scan = match cursor.place.has(Hindrance::Waiting) {
        true => cursor.catch_up(),
        false => cursor.finish_match(Dfa, source.raw(), is_complete, from),
    };
    check_span(source, cursor.place.token());
    scan
}

impl<'s, T: Rules<'s>> Driver for Lexer<'s, T> {
    type Output = Result<T, T::Error>;

    #[inline(always)]
    fn constant(&self, rule: usize) -> Option<Self::Output> {
        T::constant(rule, self.slice())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn act(&mut self, rule: Option<usize>) -> Option<Self::Output> {
        match rule {
            Some(rule) => T::run_rule(rule, self),
            None => item(Outcome::Refused, self),
        }
    }

    #[inline(always)]
    fn ending(&mut self) -> Option<usize> {
        due_eof_rule::<T>(&mut self.cursor)
    }

    #[inline(always)]
    fn pause(&mut self, _: Option<Infallible>) -> Option<Self::Output> {
        if let Some(item) = self.cursor.take_ready() {
            return Some(item);
        }
        self.extent.ask_for(self.source.len() + 1);
        None
    }
}

#[inline(always)]
pub fn due_eof_rule<'s, T: Rules<'s>>(
    cursor: &mut Cursor<Result<T, T::Error>, ()>,
) -> Option<usize> {
    #[cfg(not(without = "eof"))]
    if let Some(rule) = T::eof_rule(cursor.place.condition()) {
        let place = &mut cursor.place;
        return (place.is_ending_due() && place.ending.runs <= MAX_ENDINGS).then_some(rule);
    }
    None
}

impl<'s, T: Rules<'s>> Located for Lexer<'s, T> {
    #[inline(always)]
    fn last_span(&self) -> Span {
        self.span()
    }
}

// Puts the item of a match behind those that its callback emitted.
#[cold]
#[inline(never)]
fn defer<I>(backlog: &mut Backlog<I, ()>, item: Option<I>, span: Span) {
    backlog.drop_peeked();
    // A callback that calls `next` can leave the item of another one waiting.
    if let Some(entry) = backlog.own.take() {
        backlog.queue.try_push(entry);
    }
    backlog.own =
        backlog.fault.take().map(|(error, _)| error).or(item).map(|item| (item, Some(span)));
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    #[inline(always)]
    fn defer(&mut self, item: Option<Result<T, T::Error>>) {
        let span = self.cursor.place.token();
        if let Some(rare) = &mut self.cursor.rare {
            defer(&mut rare.backlog, item, span);
        }
    }
}

// The item for what a rule gave, unless it is skipped or has to wait.
#[cfg_attr(not(debug_assertions), inline(always))]
#[doc(hidden)]
pub fn item<'s, T: Rules<'s>>(
    outcome: Outcome<T, T::Error>,
    lexer: &mut Lexer<'s, T>,
) -> Option<Result<T, T::Error>> {
    let error = match outcome {
        Outcome::Token(token) if !lexer.cursor.place.has(Hindrance::Waiting) => {
            return Some(Ok(token))
        }
        Outcome::Token(token) => {
            lexer.defer(Some(Ok(token)));
            return None;
        }
        Outcome::Skipped if !lexer.cursor.place.has(Hindrance::Waiting) => return None,
        Outcome::Skipped => {
            lexer.defer(None);
            return None;
        }
        Outcome::Error(error) => error,
        Outcome::Refused => T::default_error(lexer),
    };
    if lexer.cursor.place.has(Hindrance::Waiting) {
        lexer.defer(Some(Err(error)));
        return None;
    }
    Some(Err(error))
}
