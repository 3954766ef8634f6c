//! Carries look-aheads and possessive repeats through `regex-syntax`, which knows neither.
//!
//! Each becomes a group with a name that no user can write. Its index is that of its place in the pattern.

use std::ops::Range;

use regex_syntax::ast::{self, AssertionKind, Ast, GroupKind, RepetitionKind};
use regex_syntax::hir::{Hir, HirKind};

use super::errors::{bytes, fault};
use super::lower::{check_lookahead, class, Mark};
use crate::diagnostic::Diagnostic;
use crate::rules::{Choice, InputKind};

pub struct Marks<'r> {
    regex: &'r str,
    choice: Choice,
    places: Vec<Range<usize>>,
}

impl<'r> Marks<'r> {
    /// It also refuses a boundary of Unicode words, whose place is known only in this tree.
    pub fn set(
        tree: &mut Ast,
        regex: &'r str,
        choice: Choice,
        mut is_unicode: bool,
    ) -> Result<Self, Diagnostic> {
        let mut marks = Marks { regex, choice, places: Vec::new() };
        marks.visit(tree, &mut is_unicode)?;
        Ok(marks)
    }

    fn visit(&mut self, ast: &mut Ast, is_unicode: &mut bool) -> Result<(), Diagnostic> {
        use AssertionKind::{EndLine, EndText, StartLine, StartText};
        let obey =
            |flags: &ast::Flags, is_on| flags.flag_state(ast::Flag::Unicode).unwrap_or(is_on);
        match ast {
            Ast::Flags(set) => *is_unicode = obey(&set.flags, *is_unicode),
            Ast::Assertion(it)
                if *is_unicode && !matches!(it.kind, StartLine | EndLine | StartText | EndText) =>
            {
                return Err(fault("word boundaries cannot be those of Unicode", self.regex, bytes(&it.span))
                    .help(r#"use `(?-u:\b)` for ASCII words, or a look-ahead such as `not_followed_by = r"\w"`"#));
            }
            Ast::Group(group) => {
                let mut is_unicode =
                    group.flags().map_or(*is_unicode, |flags| obey(flags, *is_unicode));
                self.visit(&mut group.ast, &mut is_unicode)?;
                match self.regex[bytes(&group.span)].get(..3) {
                    Some("(?=") => group.kind = self.mark(Mark::Ahead, group.span),
                    Some("(?!") => group.kind = self.mark(Mark::NotAhead, group.span),
                    _ => {}
                }
            }
            Ast::Repetition(outer) => {
                self.visit(&mut outer.ast, is_unicode)?;
                let is_plus = outer.op.kind == RepetitionKind::OneOrMore && outer.greedy;
                if self.choice == Choice::First
                    && is_plus
                    && matches!(*outer.ast, Ast::Repetition(_))
                {
                    let (span, inner) = (outer.span, Box::new(Ast::empty(outer.span)));
                    let inner = std::mem::replace(&mut outer.ast, inner);
                    *ast = Ast::group(ast::Group {
                        span,
                        kind: self.mark(Mark::Possessive, span),
                        ast: inner,
                    });
                }
            }
            Ast::Concat(series) => {
                series.asts.iter_mut().try_for_each(|it| self.visit(it, is_unicode))?
            }
            Ast::Alternation(choice) => {
                choice.asts.iter_mut().try_for_each(|it| self.visit(it, is_unicode))?
            }
            _ => {}
        }
        Ok(())
    }

    fn mark(&mut self, mark: Mark, span: ast::Span) -> GroupKind {
        let name = ast::CaptureName {
            span,
            name: mark.name().to_owned(),
            index: self.places.len() as u32,
        };
        self.places.push(bytes(&span));
        GroupKind::CaptureName { starts_with_p: false, name }
    }

    /// Fails unless each mark is about one symbol.
    pub fn check(&self, hir: &Hir, written: &str, input: InputKind) -> Result<(), Diagnostic> {
        let (Some(mark), HirKind::Capture(group)) = (Mark::of(hir), hir.kind()) else {
            return hir.kind().subs().iter().try_for_each(|part| self.check(part, written, input));
        };
        let (symbol, problem) = match (mark, group.sub.kind()) {
            (Mark::Possessive, HirKind::Empty) => return Ok(()),
            (Mark::Possessive, kind) => (
                if let HirKind::Repetition(repeat) = kind { &repeat.sub } else { &group.sub },
                "only a class or one character can be repeated possessively",
            ),
            _ => (&group.sub, "a look-ahead can test only one character"),
        };
        let fault =
            |problem: &str| fault(problem, written, self.places[group.index as usize].clone());
        let reason = "an automaton reads each character once, and cannot take back a longer test";
        let class = class(symbol).ok_or_else(|| fault(problem).note(reason))?;
        check_lookahead(&class, input)
            .map_err(|error| Diagnostic { help: error.help, ..fault(&error.message) })
    }
}
