//! `^` and `$` within a pattern, where they are plain characters.

use super::{warn, Place};
use crate::diagnostic::Diagnostic;
use crate::spec::pattern::expand::Placed;
use crate::spec::pattern::token::{Symbol, Token};

impl Place<'_> {
    /// `a|^b`, `(^a)` and `(^|\n)a`, but not `(\+|^|^=)`.
    pub(super) fn caret(&self) -> Option<Diagnostic> {
        self.before.last().filter(|at| matches!(at.token, Token::Bar | Token::Open(_)))?;
        let is_anchor = match &self.after.first()?.token {
            Token::Bar | Token::Close => self.is_among_spaces(),
            Token::Symbol(Symbol::Plain(next)) => next.is_alphanumeric() || *next == '#',
            next => !matches!(next, Token::Repeat(_) | Token::Count(_) | Token::Dollar),
        };
        // In `x(^y)?` nothing could be at the start of a line.
        (is_anchor && starts_a_path(self.before.iter().rev(), true)).then(|| {
            let help =
                "give this case a rule that starts with `^`, or write `\\^` for the character";
            warn(self.this.span, "`^` is an anchor only at the start of a rule", help)
        })
    }

    /// `a$|b`, `(a$)` and `a(\n|$)`, but not `([a-z]|$)+`.
    pub(super) fn dollar(&self) -> Option<Diagnostic> {
        self.after.first().filter(|at| matches!(at.token, Token::Bar | Token::Close))?;
        let is_anchor = match self.before.last()?.token {
            Token::Bar | Token::Open(_) => self.is_among_spaces(),
            Token::Dollar => false,
            _ => true,
        };
        (is_anchor && starts_a_path(self.after.iter(), false)).then(|| {
            let help = "for the end of a line write `r/(\\n|<<EOF>>)`, and for the character `\\$`";
            warn(self.this.span, "`$` is an anchor only at the end of a rule", help)
        })
    }

    /// Whether the token is an alternative to white space or a separator.
    fn is_among_spaces(&self) -> bool {
        let before = self.before.iter().rev().take_while(|at| !matches!(at.token, Token::Open(_)));
        let after = self.after.iter().take_while(|at| at.token != Token::Close);
        before.chain(after).any(|at| {
            let text = &self.source[at.span];
            let is_space =
                [r"\n", r"\r", r"\t", r"\s", r"\W", " "].iter().any(|s| text.contains(s));
            is_space && !text.starts_with("[^") || matches!(text, "," | ";" | "\",\"" | "\";\"")
        })
    }
}

/// Whether a match can reach an end of the rule along `tokens` without reading anything.
fn starts_a_path<'t>(tokens: impl Iterator<Item = &'t Placed>, is_backwards: bool) -> bool {
    // How deep in groups of other alternatives, while those are being passed over.
    let mut passing: Option<usize> = None;
    for at in tokens {
        let is_bracket = matches!(at.token, Token::Open(_) | Token::Close);
        let leaves = is_bracket && (at.token == Token::Close) != is_backwards;
        passing = match (passing, &at.token) {
            (None, Token::Bar) => Some(0),
            (None | Some(0), _) if leaves => None,
            (None, _) => return false,
            (Some(depth), _) if leaves => Some(depth - 1),
            (Some(depth), _) => Some(depth + usize::from(is_bracket)),
        };
    }
    true
}
