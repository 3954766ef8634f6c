//! `yy`: the calls that an action can make.

#[cfg(not(without = "std"))]
extern crate std;

use core::ops::Range;

use super::automaton::Dfa;
use super::condition::{Condition, CONDITIONS};
use super::error::Fault;
use super::input::{Input, Symbol};
use super::markers;
use super::orders::{Cursor, Waiting};
#[cfg(not(without = "console"))]
use super::patience::{complain, Patient};
use super::precedence::First;
use super::runtime::text::Text;
#[cfg(not(without = "supply"))]
use super::supply::Supply;

/// What the actions are to deal with next.
#[derive(Clone, Copy)]
pub enum Event {
    /// A match of this rule. If its action only names a token, the number of rules is added.
    Match(usize),
    /// A symbol that no rule matches.
    Unmatched,
    /// The end of the input, in this condition.
    End(Condition),
    /// Nothing: the lexer has an item of its own, or none.
    Pause,
}

#[cfg(not(without = "constants"))]
impl Event {
    /// The rule that has matched, if its action only names a token.
    #[inline(always)]
    pub(in super::super) fn constant_rule(self) -> Option<usize> {
        let Event::Match(number) = self else { return None };
        super::engine::automaton::Automaton::tables(&Dfa).numbering().constant_rule(number)
    }
}

/// What an action knows as `yy`. It has only the calls that the spec mentions.
pub struct Handle<'y, 'text, T, X, E, P: ?Sized = First> {
    /// The user state.
    pub extra: &'y mut X,
    pub(super) input: &'text Input,
    pub(super) origin: i64,
    pub(super) text: &'text Input,
    /// Where `text` starts in `input`.
    pub(super) start: usize,
    pub(super) cursor: &'y mut Cursor<Waiting<T, E>>,
    #[cfg(not(without = "supply"))]
    pub(super) supply: Option<Supply<'y>>,
    pub(super) precedence: P,
}

impl<'text, T, X, E> Handle<'_, 'text, T, X, E> {
    /// The text that matched.
    #[inline(always)]
    pub fn text(&self) -> &'text Input {
        self.text
    }

    /// The bytes of the input that the token covers so far.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_place();
        let span = self.cursor.span(self.origin);
        #[cfg(not(without = "supply"))]
        let span =
            span.start..span.end + self.supply.as_ref().map_or(0, |supply| supply.moves.ahead);
        span
    }

    /// The line on which the text starts, from 1.
    #[inline]
    pub fn line(&self) -> usize {
        self.cursor.line_and_column(Dfa, self.input.raw(), self.start).0
    }

    /// The column in which the text starts, from 1. `%option columns` says what it counts.
    #[inline]
    pub fn column(&self) -> usize {
        self.cursor.line_and_column(Dfa, self.input.raw(), self.start).1
    }

    /// The line on which the text after the match starts, as flex's `yylineno`.
    #[inline]
    pub fn end_line(&self) -> usize {
        self.cursor.end_line(Dfa, self.input.raw(), self.start..self.start + self.text.len())
    }

    /// The current start condition.
    #[inline(always)]
    pub fn condition(&self) -> Condition {
        CONDITIONS[self.cursor.place.condition()]
    }

    /// Switches to a start condition.
    #[inline(always)]
    pub fn begin(&mut self, condition: Condition) {
        self.cursor.place.begin(condition as usize);
    }

    /// Saves the current start condition on the stack, and switches to another.
    #[cfg(not(without = "stack"))]
    #[inline(always)]
    pub fn push(&mut self, condition: Condition) {
        if !self.cursor.place.push(condition as usize) {
            self.cursor.fail(Fault::StackFull);
        }
    }

    /// Goes back to the start condition that was last saved.
    #[cfg(not(without = "stack"))]
    #[inline(always)]
    pub fn pop(&mut self) {
        if !self.cursor.place.pop() {
            self.cursor.fail(Fault::StackEmpty);
        }
    }

    /// The start condition that `pop` would go back to.
    #[cfg(not(without = "stack"))]
    pub fn top(&self) -> Option<Condition> {
        self.cursor.place.stack.top().map(|condition| CONDITIONS[condition])
    }

    /// Keeps the first `length` bytes of the text, and gives the rest back to be scanned again.
    #[cfg(not(without = "less"))]
    #[inline]
    pub fn less(&mut self, length: usize) {
        if !self.text().is_boundary(length) {
            return self.cursor.fail(Fault::BadLength);
        }
        self.text = self.text.part(0..length);
        self.cursor.give_back(self.start + length);
        #[cfg(not(without = "supply"))]
        if let Some(supply) = &mut self.supply {
            supply.moves.ahead = 0;
        }
    }

    /// Makes this token the beginning of the next one's text.
    #[cfg(not(without = "more"))]
    #[inline]
    pub fn more(&mut self) {
        self.cursor.place.front.wants_more = true;
    }

    /// Consumes the next symbol, if there is one. It adds to the span but not to the text.
    #[cfg(not(without = "input"))]
    #[inline(always)]
    pub fn input(&mut self) -> Option<Symbol> {
        #[cfg(not(without = "edits"))]
        if let Some(symbol) = self.supply.as_mut().and_then(|supply| supply.moves.put_back.pop()) {
            return Some(symbol);
        }
        let Some((symbol, length)) = Input::decode(&self.input.raw()[self.cursor.place.end..])
        else {
            #[cfg(not(without = "supply"))]
            return self.supply.as_mut()?.read_ahead(self.cursor);
            #[cfg(without = "supply")]
            return None;
        };
        self.cursor.place.end += length;
        Some(symbol)
    }

    /// Makes `symbol` the next to be scanned.
    #[cfg(not(without = "unput"))]
    #[inline]
    pub fn unput(&mut self, symbol: Symbol) {
        let (token, room) = (self.cursor.place.token(), &mut [0; 4]);
        let bytes = Input::encode(symbol, room).raw();
        let was_last = self.input.raw()[token.clone()].ends_with(bytes);
        #[cfg(not(without = "edits"))]
        if let Some(supply) = self.supply.as_mut().filter(|s| !was_last || s.has_moved()) {
            self.cursor.order();
            return supply.put_back(symbol, bytes);
        }
        if was_last {
            self.cursor.give_back(token.end - bytes.len());
        } else {
            self.cursor.fail(Fault::BadUnput);
        }
    }

    /// Turns the match down in favour of the next best. Written in an action, it leaves it at once.
    #[cfg(not(without = "reject"))]
    #[inline]
    pub fn reject(&mut self) {
        let orders = self.cursor.order();
        orders.is_rejected = orders.offer.is_some();
        if !orders.is_rejected {
            self.cursor.fail(Fault::NoMatch);
        }
    }

    /// Writes the text to standard output. A closed pipe ends lexing quietly.
    #[cfg(not(without = "echo"))]
    pub fn echo(&mut self) {
        if let Err(error) =
            std::io::Write::write_all(&mut Patient(std::io::stdout()), self.text().raw())
        {
            if error.kind() != std::io::ErrorKind::BrokenPipe {
                self.cursor.fail(Fault::Write(error.kind(), error.raw_os_error()));
            }
            self.cursor.order().has_stopped = true;
        }
    }

    /// Ends lexing once this action is over.
    #[cfg(not(without = "terminate"))]
    #[inline]
    pub fn terminate(&mut self) {
        self.cursor.order().has_stopped = true;
    }

    /// Yields a token ahead of any that the action returns. It has the span of the match.
    #[cfg(not(without = "queue"))]
    pub fn queue(&mut self, token: T) {
        if !self.cursor.open_backlog().queue.try_push((Ok(token), None)) {
            self.cursor.fail(Fault::QueueFull);
        }
    }

    /// Scans this text next, and then goes on here. Its spans and lines count from its own start.
    #[cfg(not(without = "includes"))]
    pub fn push_input(&mut self, text: impl Into<std::vec::Vec<u8>>) {
        self.push_reader(std::io::Cursor::new(text.into()));
    }

    /// Like `push_input`, for a reader.
    #[cfg(not(without = "includes"))]
    pub fn push_reader(&mut self, reader: impl std::io::Read + Send + 'static) {
        if let Some(supply) = &mut self.supply {
            supply.switches.order(Some(super::includes::Reader::new(reader)), self.cursor);
        }
    }

    /// Drops the rest of the input that was last pushed.
    #[cfg(not(without = "pops"))]
    pub fn pop_input(&mut self) {
        if let Some(supply) = &mut self.supply {
            supply.switches.order(None, self.cursor);
        }
    }

    /// How many inputs are pushed.
    #[cfg(not(without = "includes"))]
    pub fn input_depth(&self) -> usize {
        self.supply.as_ref().map_or(0, |supply| supply.switches.depth)
    }

    /// Makes the `<<EOF>>` rule run again.
    #[cfg(not(without = "eof"))]
    pub(in super::super) fn repeat_at_end(&mut self, event: Event) {
        if let Event::End(_) = event {
            self.cursor.place.ending.repeat();
        }
    }

    #[cfg(not(without = "debug"))]
    pub(in super::super) fn trace(&self, event: Event, rule_lines: &[usize]) {
        #[cfg(not(without = "text"))]
        let text = self.text().escape_debug();
        #[cfg(without = "text")]
        let text = self.text().escape_ascii();
        match event {
            Event::Match(number) => {
                complain(format_args!(
                    "--accepting rule at line {} (\"{text}\")",
                    rule_lines[number % rule_lines.len()]
                ));
            }
            Event::Unmatched => complain(format_args!("--accepting default rule (\"{text}\")")),
            Event::End(condition) => {
                complain(format_args!("--EOF (start condition {condition:?})"))
            }
            Event::Pause => {}
        }
    }
}

#[cfg(not(without = "end_column"))]
impl<T, X, E> Handle<'_, '_, T, X, E, markers::EndColumn> {
    /// The column in which the text after the match starts.
    #[inline]
    pub fn end_column(&self) -> usize {
        self.cursor.end_column(Dfa, self.input.raw(), self.start..self.start + self.text.len())
    }
}

#[cfg(not(without = "set_line"))]
impl<T, X, E> Handle<'_, '_, T, X, E, markers::SetLine> {
    /// Renumbers the lines, so that the text after the match starts on this one.
    pub fn set_line(&mut self, line: usize) {
        self.cursor.set_line(Dfa, self.input.raw(), self.start..self.start + self.text.len(), line);
    }
}

#[cfg(not(without = "first"))]
impl<T, X, E> Handle<'_, '_, T, X, E, markers::First> {
    /// The first symbol of the text, as flex's `yytext[0]`. If there is no text, it is NUL.
    #[inline]
    pub fn first(&self) -> Symbol {
        Input::decode(self.text.raw()).map(|(symbol, _)| symbol).unwrap_or_default()
    }
}
