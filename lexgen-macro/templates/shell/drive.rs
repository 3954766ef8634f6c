//! The loop that turns matches into items.

use super::super::automaton::Dfa;
use super::super::engine::cold;
use super::super::runtime::adaptors::Located;
use super::super::runtime::cursor::Cursor;
use super::super::runtime::place::Hindrance;
use super::super::runtime::scan::Scan;
use super::super::runtime::text::Text;
use super::extent::Extent;
use super::lexer::{Lexer, Outcome, Rules, Span};

// More `eof` rules than this in a row can only be going round in a circle.
#[cfg(not(without = "eof"))]
const MAX_ENDINGS: usize = 256;

impl<'s, T: Rules<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        // A callback may call this.
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_rest();
        self.advance()
    }
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn advance(&mut self) -> Option<Result<T, T::Error>> {
        loop {
            let (input, is_complete) = (self.source.raw(), self.extent == Extent::Complete);
            let scan = match self.cursor.quick(Dfa, input, is_complete) {
                Some(scan) => scan,
                None => match self.cursor.aside(|cursor| detour(cursor, input, is_complete)) {
                    Ok(scan) => scan,
                    Err(item) => return Some(item),
                },
            };
            let rule = match scan {
                Scan::Token(rule) => match T::plain_token(rule, self.slice()) {
                    Some(token) => return Some(Ok(token)),
                    None => Some(rule),
                },
                Scan::Again => continue,
                Scan::Unmatched | Scan::Stuck => None,
                Scan::End => Some(due_eof_rule::<T>(&mut self.cursor)?),
                Scan::Undecided => {
                    self.extent.ask_for(input.len() + 1);
                    return None;
                }
            };
            if let Some(item) = self.run(rule) {
                return Some(item);
            }
        }
    }
}

// What the quick path has left: an item that waits, or a match for the careful path.
#[cold]
#[inline(never)]
pub fn detour<I>(cursor: &mut Cursor<I, ()>, input: &[u8], is_complete: bool) -> Result<Scan, I> {
    if cursor.place.has(Hindrance::Waiting) {
        return cursor.catch_up().map_or(Ok(Scan::Again), Err);
    }
    Ok(cursor.careful(Dfa, input, is_complete))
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

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    // The item for a match of `rule` or for unmatched input, unless it is skipped or has to wait.
    // A token leaves straight from its arm: copying a large one on would stall the processor.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn run(&mut self, rule: Option<usize>) -> Option<Result<T, T::Error>> {
        let outcome = match rule {
            Some(rule) => T::run_rule(rule, self),
            None => Outcome::Refused,
        };
        let waits = self.cursor.place.has(Hindrance::Waiting);
        let item = match outcome {
            Outcome::Token(token) if !waits => return Some(Ok(token)),
            Outcome::Skipped if !waits => return None,
            Outcome::Token(token) => Some(Ok(token)),
            Outcome::Error(error) => Some(Err(error)),
            Outcome::Refused => Some(Err(T::default_error(self))),
            Outcome::Skipped => None,
        };
        cold();
        if !self.cursor.place.has(Hindrance::Waiting) {
            return item;
        }
        // The item goes behind those that its callback emitted.
        self.cursor.forget_peek();
        let span = self.cursor.place.token();
        let backlog = self.cursor.open_backlog();
        // A callback that calls `next` can leave the item of another one waiting.
        if let Some(entry) = backlog.own.take() {
            backlog.queue.try_push(entry);
        }
        backlog.own =
            backlog.fault.take().map(|(error, _)| error).or(item).map(|item| (item, Some(span)));
        None
    }
}
