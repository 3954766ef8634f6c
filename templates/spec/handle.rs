//! `yy`: the calls that an action can make.

#[cfg(not(without = "std"))]
extern crate std;

use core::ops::Range;

use super::cursor::Cursor;
use super::engine::text::Text;
use super::lexer::Waiting;
#[cfg(not(without = "supply"))]
use super::stream::Supply;
use super::{Condition, Error, ErrorKind, Input, Symbol};

/// What an action knows as `yy`. It has only the calls that the spec mentions.
pub struct Handle<'y, 'text, T, X, E> {
    /// The user state.
    pub extra: &'y mut X,
    pub(super) input: &'text Input,
    pub(super) origin: i64,
    pub(super) text: Range<usize>,
    pub(super) cursor: &'y mut Cursor,
    pub(super) queue: &'y mut Waiting<T, E>,
    #[cfg(not(without = "supply"))]
    pub(super) supply: Option<Supply<'y>>,
}

impl<'text, T, X, E> Handle<'_, 'text, T, X, E> {
    /// The text that matched.
    #[inline(always)]
    pub fn text(&self) -> &'text Input {
        self.input.part(self.text.clone())
    }

    /// The bytes of the input that the token covers so far.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        let span = self.cursor.span(self.origin);
        #[cfg(not(without = "supply"))]
        let span = span.start..span.end + self.supply.as_ref().map_or(0, Supply::ahead);
        span
    }

    /// The line on which the text starts, from 1.
    pub fn line(&self) -> usize {
        self.cursor.lines.place(self.input, self.text.start).line
    }

    /// The column in which the text starts, from 1: in characters, or bytes in bytes mode.
    pub fn column(&self) -> usize {
        self.cursor.lines.place(self.input, self.text.start).column
    }

    /// The line on which the text after the match starts, as flex's `yylineno`.
    pub fn end_line(&self) -> usize {
        self.cursor.lines.place(self.input, self.text.end).line
    }

    /// The current start condition.
    #[inline(always)]
    pub fn condition(&self) -> Condition {
        self.cursor.condition()
    }

    /// Switches to a start condition.
    #[inline(always)]
    pub fn begin(&mut self, condition: Condition) {
        self.cursor.scanner.begin(condition as usize);
    }

    /// Saves the current start condition on the stack, and switches to another.
    #[cfg(not(without = "stack"))]
    #[inline]
    pub fn push(&mut self, condition: Condition) {
        if self.cursor.stack.try_push(self.cursor.condition()) {
            self.begin(condition);
        } else {
            self.cursor.misuse("the stack of start conditions is full");
        }
    }

    /// Goes back to the start condition that was last saved.
    #[cfg(not(without = "stack"))]
    #[inline]
    pub fn pop(&mut self) {
        match self.cursor.stack.pop() {
            Some(condition) => self.begin(condition),
            None => self.cursor.misuse("there is no start condition to pop"),
        }
    }

    /// The start condition that `pop` would go back to.
    #[cfg(not(without = "stack"))]
    pub fn top(&self) -> Option<Condition> {
        self.cursor.stack.last().copied()
    }

    /// Keeps the first `length` bytes of the text, and gives the rest back to be scanned again.
    #[cfg(not(without = "less"))]
    pub fn less(&mut self, length: usize) {
        if !self.text().is_boundary(length) {
            return self.cursor.misuse("`less` would cut outside the text or inside a character");
        }
        self.text.end = self.text.start + length;
        self.cursor.scanner.give_back(self.text.end);
        #[cfg(not(without = "supply"))]
        if let Some(supply) = &mut self.supply {
            supply.forget_ahead();
        }
    }

    /// Makes this token the beginning of the next one's text.
    #[cfg(not(without = "more"))]
    pub fn more(&mut self) {
        (self.cursor.wants_more, self.cursor.has_orders) = (true, true);
    }

    /// Consumes the next symbol, if there is one. It adds to the span but not to the text.
    #[cfg(not(without = "input"))]
    pub fn input(&mut self) -> Option<Symbol> {
        #[cfg(not(without = "edits"))]
        if let Some(symbol) = self.supply.as_mut().and_then(Supply::take_put_back) {
            return Some(symbol);
        }
        let span = self.cursor.scanner.span();
        let Some((symbol, length)) = Input::decode(&self.input.raw()[span.end..]) else {
            #[cfg(not(without = "supply"))]
            return self.supply.as_mut()?.read_ahead(self.cursor);
            #[cfg(without = "supply")]
            return None;
        };
        self.cursor.scanner.seek(span.start..span.end + length);
        Some(symbol)
    }

    /// Makes `symbol` the next to be scanned.
    #[cfg(not(without = "unput"))]
    pub fn unput(&mut self, symbol: Symbol) {
        let (token, room) = (self.cursor.token(), &mut [0; 4]);
        let bytes = Input::encode(symbol, room).raw();
        let was_last = self.input.raw()[token.clone()].ends_with(bytes);
        #[cfg(not(without = "edits"))]
        if let Some(supply) = self.supply.as_mut().filter(|s| !was_last || s.has_moved()) {
            self.cursor.has_orders = true;
            return supply.put_back(symbol, bytes);
        }
        if was_last {
            self.cursor.scanner.give_back(token.end - bytes.len());
        } else {
            self.cursor.misuse("this lexer can only `unput` what it has just read");
        }
    }

    /// Turns the match down in favour of the next best. Written in an action, it leaves it at once.
    #[cfg(not(without = "reject"))]
    pub fn reject(&mut self) {
        (self.cursor.rejected, self.cursor.has_orders) = (self.cursor.offer, true);
        if self.cursor.offer.is_none() {
            self.cursor.misuse("there is no match to reject");
        }
    }

    /// Writes the text to standard output. A closed pipe ends lexing quietly.
    #[cfg(not(without = "echo"))]
    pub fn echo(&mut self) {
        if let Err(error) = std::io::Write::write_all(&mut std::io::stdout(), self.text().raw()) {
            if error.kind() != std::io::ErrorKind::BrokenPipe {
                self.cursor.fail(Error::caused_by(ErrorKind::Write(error.kind()), &error));
            }
            self.cursor.stop();
        }
    }

    /// Ends lexing once this action is over.
    #[cfg(not(without = "terminate"))]
    pub fn terminate(&mut self) {
        self.cursor.stop();
    }

    /// Yields a token ahead of any that the action returns. It has the span of the match.
    #[cfg(not(without = "queue"))]
    pub fn queue(&mut self, token: T) {
        self.cursor.has_orders = true;
        if !self.queue.try_push(Ok(token)) {
            self.cursor.misuse("the queue of tokens is full");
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
            supply.switch(Some(std::boxed::Box::new(reader)), self.cursor);
        }
    }

    /// Drops the rest of the input that was last pushed.
    #[cfg(not(without = "pops"))]
    pub fn pop_input(&mut self) {
        if let Some(supply) = &mut self.supply {
            supply.switch(None, self.cursor);
        }
    }

    /// How many inputs are pushed.
    #[cfg(not(without = "includes"))]
    pub fn input_depth(&self) -> usize {
        self.supply.as_ref().map_or(0, Supply::depth)
    }

    /// Makes the `<<EOF>>` rule run again.
    #[cfg(not(without = "eof"))]
    pub(in super::super) fn repeat_at_end(&mut self, event: super::Event) {
        if let super::Event::End(_) = event {
            self.cursor.ending.repeat();
        }
    }

    #[cfg(not(without = "debug"))]
    pub(in super::super) fn trace(&self, event: super::Event, rule_lines: &[usize]) {
        #[cfg(not(without = "text"))]
        let text = self.text().escape_debug();
        #[cfg(without = "text")]
        let text = self.text().escape_ascii();
        match event {
            super::Event::Match(rule) => {
                std::eprintln!("--accepting rule at line {} (\"{text}\")", rule_lines[rule]);
            }
            super::Event::Unmatched => std::eprintln!("--accepting default rule (\"{text}\")"),
            super::Event::End(condition) => std::eprintln!("--EOF (start condition {condition:?})"),
            super::Event::Pause => {}
        }
    }
}
