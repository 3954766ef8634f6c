//! From the literals of a rule to regex trees and a priority.

use lexgen::__private::{
    Class, Diagnostic, Operation, Regex, Repeat, MAX_GROUPS, MAX_PATTERN_SIZE,
};
use regex_syntax::hir::Hir;

use super::lower;
use super::priority::Priority;
use super::subpatterns::Subpatterns;
use super::syntax::{self, Flags};
use crate::model::{Folding, Literal, Pattern, Rule, Settings, Syntax};
use crate::report::Report;

pub struct Lowered {
    pub pattern: Regex,
    pub trailing: Option<Regex>,
    pub priority: Priority,
}

/// What the patterns of one enum share.
pub struct Patterns<'m> {
    subpatterns: Subpatterns<'m>,
    is_text: bool,
    /// How much of the limit on their total size is left.
    room: usize,
}

/// A literal in the trees of both `regex-syntax` and the pipeline.
struct Parsed {
    hir: Hir,
    regex: Regex,
}

impl<'m> Patterns<'m> {
    pub fn new(settings: &'m Settings, report: &mut Report) -> Self {
        let subpatterns = Subpatterns::new(&settings.subpatterns, report);
        Patterns { subpatterns, is_text: settings.is_text(), room: MAX_PATTERN_SIZE }
    }

    /// `None` means that the rule is one for the end of the input, or was reported.
    pub fn lower(&mut self, rule: &Rule, report: &mut Report) -> Option<Lowered> {
        let written @ Pattern { literal, syntax, folding, .. } = rule.pattern.as_ref()?;
        let head = self.parse(literal, *syntax, *folding, report);
        let others = [&written.followed_by, &written.except, &written.not_followed_by];
        let [tail, except, barred] = others.map(|other| match other {
            Some(other) => self.parse(other, Syntax::Regex, *folding, report).map(Some),
            None => Some(None),
        });
        let (head, tail, except, barred) = (head?, tail?, except?, barred?);

        let mut lowered = Lowered {
            priority: Priority::of(written, &head.hir, tail.as_ref().map(|tail| &tail.hir)),
            pattern: head.regex,
            trailing: tail.map(|tail| tail.regex.without_groups()),
        };
        let mut check = |at: &Literal, result: Result<(), Diagnostic>| {
            result.map_err(|error| report.add(at.span, error)).ok()
        };
        check(literal, lowered.check(rule))?;
        if let Some((at, except)) = written.except.as_ref().zip(except) {
            check(at, lowered.subtract(except.regex))?;
        }
        if let Some((at, barred)) = written.not_followed_by.as_ref().zip(barred) {
            check(at, lowered.forbid(&barred.hir))?;
        }
        Some(lowered)
    }

    pub fn finish(self, report: &mut Report) {
        if report.error_count() == 0 {
            self.subpatterns.warn_of_unused(report);
        }
    }

    fn parse(
        &mut self,
        literal: &Literal,
        syntax: Syntax,
        folding: Folding,
        report: &mut Report,
    ) -> Option<Parsed> {
        let flags = Flags { is_unicode: literal.is_unicode, folding };
        let hir = match syntax {
            Syntax::Regex => self.subpatterns.parse(literal, flags, report).map(Ok)?,
            Syntax::Token if folding == Folding::None => Ok(Hir::literal(&literal.bytes[..])),
            Syntax::Token => syntax::parse(&literal.escaped(), &literal.escaped(), flags),
        };
        let parsed = hir.and_then(|hir| Ok(Parsed { regex: self.check(&hir)?, hir }));
        parsed.map_err(|error| report.add(literal.span, error)).ok()
    }

    fn check(&mut self, hir: &Hir) -> Result<Regex, Diagnostic> {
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

impl Lowered {
    fn check(&self, rule: &Rule) -> Result<(), Diagnostic> {
        let length = self.pattern.length();
        if self.trailing.is_none() && length.max == Some(0) {
            return Err(Diagnostic::error(
                "this pattern matches only empty text, which is no token",
            )
            .help("for the end of the input, use `#[eof]`"));
        }
        if self.trailing.is_some()
            && length.min == 0
            && rule.callback.is_none()
            && rule.change.is_none()
        {
            return Err(Diagnostic::error(
                "this token can be empty, and would then repeat for ever",
            )
            .help("make it consume something, or change the mode"));
        }
        if self.pattern.group_names().len() > MAX_GROUPS {
            let message =
                format!("this pattern has more named groups than the limit of {MAX_GROUPS}");
            return Err(Diagnostic::error(message));
        }
        Ok(())
    }

    /// `except`
    fn subtract(&mut self, words: Regex) -> Result<(), Diagnostic> {
        if words.has_assertion() {
            return Err(Diagnostic::error("`except` takes no assertion, such as `^` or `$`")
                .help("leave it out: `except` always compares with the whole token"));
        }
        let pattern = std::mem::replace(&mut self.pattern, Regex::Empty);
        self.pattern = pattern.combine(Operation::Difference, words);
        Ok(())
    }

    /// `not_followed_by`. Like `followed_by`, it is about what comes right after the token.
    fn forbid(&mut self, symbols: &Hir) -> Result<(), Diagnostic> {
        let class = lower::class(symbols).ok_or_else(|| {
            Diagnostic::error("`not_followed_by` tests one symbol")
                .help("write a class, such as `[a-z_]`; `followed_by` may be longer")
        })?;
        match self.trailing.take() {
            None => self.pattern.forbid_after(class),
            Some(tail) if tail.length().min > 0 => {
                let anything = Regex::Class(Class::bytes([0..=u8::MAX])).repeat(Repeat::STAR);
                let barred = Regex::Concat(vec![Regex::Class(class), anything]);
                self.trailing = Some(tail.combine(Operation::Difference, barred));
            }
            Some(_) => {
                let message = "`not_followed_by` cannot go with a `followed_by` that may be empty";
                return Err(Diagnostic::error(message).help("write a rule for each case"));
            }
        }
        Ok(())
    }
}
