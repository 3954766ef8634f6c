//! The loop that turns matches into items, and what it asks of the enum.

use super::adaptors::Located;
use super::engine::scanner::Scan;
use super::engine::text::Text;
use super::{Dfa, Input, Lexer, Outcome, Span};

/// The enum that this module was made for, in input that lives for `'s`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the enum that this lexer was made for",
    note = "each enum has its own `Lexer`, in a module that has the enum's name in snake case"
)]
pub trait Rules<'s>: Sized {
    /// The user state: the type given by `extras = …`, or `()`.
    type Extras;

    /// The type given by `error = …`, or `()`.
    type Error;

    // The token, if the rule has no callback and changes no mode.
    #[doc(hidden)]
    fn plain_token(rule: usize, slice: &'s Input) -> Option<Self>;

    // Runs any other rule.
    #[doc(hidden)]
    fn run_rule(rule: usize, lexer: &mut Lexer<'s, Self>) -> Outcome<Self, Self::Error>;

    // The error for unmatched input.
    #[doc(hidden)]
    fn default_error(lexer: &mut Lexer<'s, Self>) -> Self::Error;

    #[doc(hidden)]
    #[cfg(not(without = "eof"))]
    fn eof_rule(mode: usize) -> Option<usize>;
}

impl<'s, T: Rules<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.cursor.is_behind {
                if let Some(item) = self.cursor.catch_up() {
                    return Some(item);
                }
            }
            let (source, is_complete) = (&self.source, &self.is_complete);
            let view = move || (source.raw(), *is_complete);
            let rule = match self.cursor.scanner.next_in(Dfa, view) {
                Scan::Token(rule) => match T::plain_token(rule, self.slice()) {
                    Some(token) => return Some(Ok(token)),
                    None => Some(rule),
                },
                Scan::Unmatched | Scan::Stuck => None,
                #[cfg(not(without = "eof"))]
                Scan::End => Some(self.due_eof_rule()?),
                _ => return None,
            };
            if let Some(item) = self.run(rule) {
                return Some(item);
            }
        }
    }
}

impl<'s, T: Rules<'s>> Located for Lexer<'s, T> {
    #[inline(always)]
    fn last_span(&self) -> Span {
        self.span()
    }
}

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    // The item for a match of `rule` or for unmatched input, unless it is skipped or has to wait.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn run(&mut self, rule: Option<usize>) -> Option<Result<T, T::Error>> {
        let outcome = match rule {
            Some(rule) => T::run_rule(rule, self),
            None => Outcome::Refused,
        };
        let item = match outcome {
            Outcome::Token(token) => Some(Ok(token)),
            Outcome::Error(error) => Some(Err(error)),
            Outcome::Refused => Some(Err(T::default_error(self))),
            Outcome::Skipped => None,
        };
        if self.cursor.is_behind {
            self.cursor.defer(item);
            return None;
        }
        item
    }

    #[cfg(not(without = "eof"))]
    pub(super) fn due_eof_rule(&mut self) -> Option<usize> {
        let mode = self.cursor.scanner.condition();
        T::eof_rule(mode).filter(|_| self.cursor.context.is_ending_due(mode))
    }

    // Answers a call that asked the impossible with an error item.
    #[cold]
    pub(super) fn fail(&mut self) {
        self.cursor.forget_peek();
        let fault = (Err(T::default_error(self)), self.cursor.scanner.span());
        self.cursor.open_backlog().fault.get_or_insert(fault);
    }
}
