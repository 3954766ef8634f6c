//! From the literals of a rule to regex trees and a priority.

use lexgen::__private::{
    check_groups, class, lookahead, lower, parse, Choice, Class, Context, Diagnostic, Flags,
    Folding, InputKind, Operation, Regex, Repeat, MAX_PATTERN_SIZE,
};
use regex_syntax::hir::Hir;

use super::priority::Priority;
use super::subpatterns::Subpatterns;
use crate::model::{Literal, Pattern, Rule, Settings, Syntax};
use crate::report::Report;

pub struct Lowered {
    pub pattern: Regex,
    pub trailing: Option<Regex>,
    pub priority: Priority,
}

/// What the patterns of one enum share.
pub struct Patterns<'m> {
    subpatterns: Subpatterns<'m>,
    input: InputKind,
    choice: Choice,
    /// How much of the limit on their total size is left.
    room: usize,
}

/// A literal as a regex, and in the trees of both `regex-syntax` and the pipeline.
struct Parsed {
    text: String,
    hir: Hir,
    regex: Regex,
}

impl<'m> Patterns<'m> {
    pub fn new(settings: &'m Settings, report: &mut Report) -> Self {
        let (input, choice) = (settings.input(), settings.choice);
        let subpatterns = Subpatterns::new(&settings.subpatterns, choice, input, report);
        Patterns { subpatterns, input, choice, room: MAX_PATTERN_SIZE }
    }

    /// `None` means that the rule is one for the end of the input, or was reported.
    pub fn lower(&mut self, rule: &Rule, report: &mut Report) -> Option<Lowered> {
        let written @ Pattern { literal, syntax, folding, .. } = rule.pattern.as_ref()?;
        let others = [&written.followed_by, &written.except, &written.not_followed_by];
        let context = if others.iter().any(|other| other.is_some()) {
            Context::MayFail
        } else {
            Context::Last
        };
        let head = self.parse(literal, *syntax, *folding, context, report);
        let [tail, except, barred] = others.map(|other| match other {
            Some(other) => self.parse(other, Syntax::Regex, *folding, context, report).map(Some),
            None => Some(None),
        });
        let (head, tail, except, barred) = (head?, tail?, except?, barred?);

        let mut lowered = Lowered {
            priority: Priority::of(
                written,
                &head.text,
                &head.hir,
                tail.as_ref().map(|tail| &tail.hir),
            ),
            pattern: head.regex,
            trailing: tail.map(|tail| tail.regex.without_groups()),
        };
        let mut check = |at: &Literal, result: Result<(), Diagnostic>| {
            result.map_err(|error| report.add(at.span, error)).ok()
        };
        check(literal, lowered.check(rule))?;
        if self.choice == Choice::First {
            check(
                literal,
                lowered.check_first_match(written, except.as_ref().map(|it| &it.regex)),
            )?;
        }
        if let Some((at, except)) = written.except.as_ref().zip(except) {
            check(at, lowered.subtract(except.regex))?;
        }
        if let Some((at, barred)) = written.not_followed_by.as_ref().zip(barred) {
            check(at, lowered.forbid(&barred.hir, self.choice, self.input))?;
        }
        check(literal, check_groups(&lowered.pattern))?;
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
        context: Context,
        report: &mut Report,
    ) -> Option<Parsed> {
        let flags = Flags {
            is_unicode: literal.is_unicode,
            folding,
            input: self.input,
            choice: self.choice,
        };
        let (hir, text) = match syntax {
            Syntax::Regex => {
                self.subpatterns.parse(literal, flags, report).map(|(hir, text)| (Ok(hir), text))?
            }
            Syntax::Token if folding == Folding::None => {
                (Ok(Hir::literal(&literal.bytes[..])), literal.escaped())
            }
            Syntax::Token => {
                (parse(&literal.escaped(), &literal.escaped(), flags), literal.escaped())
            }
        };
        let parsed =
            hir.and_then(|hir| Ok(Parsed { regex: self.check(&hir, context)?, hir, text }));
        parsed.map_err(|error| report.add(literal.span, error)).ok()
    }

    fn check(&mut self, hir: &Hir, context: Context) -> Result<Regex, Diagnostic> {
        if self.input == InputKind::Text && !hir.properties().is_utf8() {
            return Err(Diagnostic::error("this pattern can match bytes that are not UTF-8")
                .help("to lex `[u8]` instead of `str`, add `#[lexer(utf8 = false)]`"));
        }
        let regex = lower(hir, context);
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
        Ok(())
    }

    fn check_first_match(
        &self,
        written: &Pattern,
        except: Option<&Regex>,
    ) -> Result<(), Diagnostic> {
        if written.priority.is_some() {
            return Err(Diagnostic::error("with `first_match`, a rule has no priority")
                .help("the earlier variant wins, so move this one"));
        }
        let asserts = |node: &Regex| matches!(node, Regex::Look(look) if look.looks_ahead());
        let mut parts = [Some(&self.pattern), self.trailing.as_ref(), except].into_iter().flatten();
        let clashes = |part: &Regex| {
            part.has_lookahead() && (except.is_some() || self.trailing.is_some())
                || self.trailing.is_some() && part.contains(&asserts)
        };
        if parts.any(clashes) {
            let message =
                "a rule that looks ahead or is possessive can have no `followed_by` or `except`";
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
    fn forbid(
        &mut self,
        symbols: &Hir,
        choice: Choice,
        input: InputKind,
    ) -> Result<(), Diagnostic> {
        let class = class(symbols).ok_or_else(|| {
            Diagnostic::error("`not_followed_by` tests one symbol")
                .help("write a class, such as `[a-z_]`; `followed_by` may be longer")
        })?;
        match self.trailing.take() {
            None if choice == Choice::First => {
                let pattern = std::mem::replace(&mut self.pattern, Regex::Empty);
                self.pattern = Regex::Concat(vec![pattern, lookahead(class, true, input)?]);
            }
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
