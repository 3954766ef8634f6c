//! The pattern of a rule, and the arguments that change what it matches.

use lexgen::__private::{Diagnostic, Folding, Lint};
use proc_macro2::Span;
use syn::parse::ParseStream;
use syn::{Ident, LitBool, LitInt};

use super::arguments::{self, set_once, value};
use super::literal::Literal;
use crate::report::Report;

pub struct Pattern {
    pub literal: Literal,
    pub syntax: Syntax,
    pub folding: Folding,
    pub priority: Option<usize>,
    pub followed_by: Option<Literal>,
    pub not_followed_by: Option<Literal>,
    pub except: Option<Literal>,
}

/// How a literal is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    Token,
    Regex,
}

impl Pattern {
    pub(super) const ARGUMENTS: [&str; 6] =
        ["priority", "ignore", "followed_by", "not_followed_by", "except", "allow_greedy"];

    pub(super) fn new(literal: Literal, syntax: Syntax) -> Pattern {
        let (followed_by, not_followed_by, except) = (None, None, None);
        let (folding, priority) = (Folding::None, None);
        Pattern { literal, syntax, folding, priority, followed_by, not_followed_by, except }
    }

    /// Reads what follows the name of one of the [`Pattern::ARGUMENTS`].
    pub(super) fn read_argument(
        &mut self,
        (name, span): (&str, Span),
        is_skip: bool,
        input: ParseStream,
        report: &mut Report,
    ) -> syn::Result<()> {
        let what = &format!("`{name}`");
        match name {
            "priority" => {
                let priority = value::<LitInt>(input)?.base10_parse()?;
                set_once(&mut self.priority, priority, what, span, report);
            }
            "followed_by" => set_once(&mut self.followed_by, value(input)?, what, span, report),
            "not_followed_by" => {
                set_once(&mut self.not_followed_by, value(input)?, what, span, report);
            }
            "except" => set_once(&mut self.except, value(input)?, what, span, report),
            "ignore" => match read_ignored(input, report)? {
                Folding::Unicode if is_skip => {
                    let message = "`ignore(case)` has no effect on `skip`, as in logos";
                    let warning = Diagnostic::lint(Lint::IgnoredText, message);
                    report.add(span, warning.help("start the pattern with `(?i)`"));
                }
                folding => self.folding = folding,
            },
            // `allow_greedy`, which only logos needs.
            _ => _ = value::<LitBool>(input)?,
        }
        Ok(())
    }
}

/// `(case)` or `(ascii_case)`
fn read_ignored(input: ParseStream, report: &mut Report) -> syn::Result<Folding> {
    let mut folding = Folding::None;
    arguments::for_each(arguments::list(input)?, report, |input, report| {
        let flag: Ident = input.parse()?;
        match flag.to_string().as_str() {
            "case" => folding = Folding::Unicode,
            "ascii_case" => folding = folding.max(Folding::Ascii),
            other => report.unknown(flag.span(), "flag", other, &["case", "ascii_case"]),
        }
        Ok(())
    });
    Ok(folding)
}
