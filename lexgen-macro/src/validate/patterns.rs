//! From the literals of a rule to regex trees and a priority.

use lexgen::__private::{Diagnostic, Regex, MAX_PATTERN_SIZE};

use super::subpatterns::Subpatterns;
use super::syntax::{self, Flags};
use super::{lower, priority};
use crate::model::{Literal, Pattern, Rule, Settings, Syntax};
use crate::report::Report;

pub struct Lowered {
    pub pattern: Regex,
    pub trailing: Option<Regex>,
    pub priority: usize,
}

/// What the patterns of one enum share.
pub struct Patterns<'m> {
    subpatterns: Subpatterns<'m>,
    is_text: bool,
    /// How much of the limit on their total size is left.
    room: usize,
}

impl<'m> Patterns<'m> {
    pub fn new(settings: &'m Settings, report: &mut Report) -> Self {
        let subpatterns = Subpatterns::new(&settings.subpatterns, report);
        Patterns { subpatterns, is_text: settings.is_text(), room: MAX_PATTERN_SIZE }
    }

    /// `None` means that the rule is one for the end of the input, or was reported.
    pub fn lower(&mut self, rule: &Rule, report: &mut Report) -> Option<Lowered> {
        let Pattern { literal, syntax, ignores_case, priority, followed_by } =
            rule.pattern.as_ref()?;
        let head = self.literal(literal, *syntax, *ignores_case, report);
        let tail = followed_by
            .as_ref()
            .map(|tail| self.literal(tail, Syntax::Regex, *ignores_case, report));
        let (pattern, head_priority) = head?;
        let (trailing, tail_priority) = match tail {
            Some(tail) => tail.map(|(regex, priority)| (Some(regex), priority))?,
            None => (None, 0),
        };

        let length = pattern.length();
        if trailing.is_none() && length.max == Some(0) {
            let error =
                Diagnostic::error("this pattern matches only empty text, which is no token");
            report.add(literal.span, error.help("for the end of the input, use `#[eof]`"));
            return None;
        }
        if trailing.is_some() && length.min == 0 && rule.is_plain() {
            let error =
                Diagnostic::error("this token can be empty, and would then repeat for ever");
            report.add(literal.span, error.help("make it consume something, or change the mode"));
            return None;
        }
        let priority = priority.unwrap_or(head_priority.saturating_add(tail_priority));
        Some(Lowered { pattern, trailing, priority })
    }

    pub fn finish(self, report: &mut Report) {
        if report.error_count() == 0 {
            self.subpatterns.warn_of_unused(report);
        }
    }

    /// The tree and the default priority.
    fn literal(
        &mut self,
        literal: &Literal,
        syntax: Syntax,
        ignores_case: bool,
        report: &mut Report,
    ) -> Option<(Regex, usize)> {
        let flags = Flags { is_unicode: literal.is_unicode, ignores_case };
        let hir = match syntax {
            Syntax::Regex => self.subpatterns.parse(literal, flags, report).map(Ok)?,
            Syntax::Token if ignores_case => {
                syntax::parse(&literal.escaped(), &literal.escaped(), flags)
            }
            Syntax::Token => Ok(regex_syntax::hir::Hir::literal(&literal.bytes[..])),
        };
        let checked = hir.and_then(|hir| {
            let priority = match syntax {
                Syntax::Regex => priority::of(&hir),
                Syntax::Token => 2 * literal.bytes.len(),
            };
            Ok((self.check(&hir)?, priority))
        });
        checked.map_err(|error| report.add(literal.span, error)).ok()
    }

    fn check(&mut self, hir: &regex_syntax::hir::Hir) -> Result<Regex, Diagnostic> {
        if self.is_text && !hir.properties().is_utf8() {
            return Err(Diagnostic::error("this pattern can match bytes that are not UTF-8")
                .help("to lex `[u8]` instead of `str`, add `#[lexer(utf8 = false)]`"));
        }
        let regex = lower::lower(hir)?;
        self.room = self.room.checked_sub(regex.size()).ok_or_else(|| {
            let limit =
                format!("all patterns together may have {MAX_PATTERN_SIZE} symbols and ranges");
            Diagnostic::error("this pattern is too large with its repeats written out").note(limit)
        })?;
        Ok(regex)
    }
}
