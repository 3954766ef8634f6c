//! Syntax of PCRE and of the `regex` crate that is valid in a spec too, but means something else.
//!
//! Each finding needs a context in which flex's meaning is hardly the one that was meant.

mod anchors;
mod classes;
mod escapes;

use super::expand::Placed;
use super::token::{Symbol, Token};
use crate::diagnostic::{Diagnostic, Lint, Source, Span};
use crate::regex::Repeat;

/// How many tokens on either side a finding may depend on.
const REACH: usize = 64;

/// A token of a rule, among its neighbours.
#[derive(Clone, Copy)]
struct Place<'t> {
    source: &'t Source,
    before: &'t [Placed],
    this: &'t Placed,
    after: &'t [Placed],
}

/// The warning for the token at `index`, if it needs one.
pub fn find(source: &Source, tokens: &[Placed], index: usize) -> Option<Diagnostic> {
    let before = &tokens[index.saturating_sub(REACH)..index];
    let after = &tokens[index + 1..tokens.len().min(index + 1 + REACH)];
    let place = Place { source, before, this: &tokens[index], after };
    match &place.this.token {
        Token::Symbol(_) if place.text().starts_with('\\') => place.escape(),
        Token::Symbol(Symbol::Plain('^')) => place.caret(),
        Token::Symbol(Symbol::Plain('#')) => place.comment(),
        Token::Dollar => place.dollar(),
        Token::Bracket(bracket) => place.bracket(bracket),
        Token::Quoted(symbols) => place.quoted(symbols),
        Token::Repeat(repeat) | Token::Count(repeat) => place.possessive(*repeat),
        _ => None,
    }
}

impl<'t> Place<'t> {
    fn text(&self) -> &'t str {
        &self.source[self.this.span]
    }

    /// `a++`. In `a{2}+` the `+` has a use.
    fn possessive(&self, repeat: Repeat) -> Option<Diagnostic> {
        let next = self.after.first().filter(|next| next.span.start == self.this.span.end)?;
        (next.token == Token::Repeat(Repeat::PLUS) && repeat.max != Some(repeat.min)).then(|| {
            let span = Span::new(self.this.span.start, next.span.end);
            let message =
                format!("`{}` is not possessive, but repeats a repeat", &self.source[span]);
            warn(span, message, "leave the last `+` out, or write `\\+` to match one")
        })
    }

    /// `# words` at the end of a line of `(?x:`, which is the only place where blanks go on.
    fn comment(&self) -> Option<Diagnostic> {
        let line = self.source.line_around(self.this.span.start);
        let next = self.after.first()?.span.start;
        if next <= self.this.span.end || next >= line.end {
            return None;
        }
        let words = &self.source[Span::new(self.this.span.end, line.end)];
        let is_prose = words.chars().all(|c| c.is_alphanumeric() || " ,'-".contains(c));
        let before = self.source[Span::new(line.start, self.this.span.start)].trim_end();
        let follows_pattern = before.ends_with([']', ')', '+', '?', '}', '"', '|', '.']);
        (is_prose && (follows_pattern || words.split_whitespace().nth(1).is_some())).then(|| {
            let help = "write `/* … */` for a comment, or `\\#` to match it";
            warn(self.this.span, "`#` starts no comment, so these words must match", help)
        })
    }
}

fn warn(span: Span, message: impl Into<String>, help: impl Into<String>) -> Diagnostic {
    Diagnostic::lint(Lint::ForeignSyntax, message).at(span).help(help)
}
