//! The errors for tokens that the grammar has no place for.

use super::Parser;
use crate::diagnostic::Diagnostic;
use crate::spec::pattern::expand::{traced, Placed};
use crate::spec::pattern::token::Token;

impl Parser<'_, '_> {
    /// The error for an empty series.
    pub(super) fn missing(&self) -> Diagnostic {
        let before = self.at.checked_sub(1).map(|before| &self.tokens[before]);
        let optional = "for an optional part write `(…)?`, and to match a bar `\\|`";
        match (before, self.peek()) {
            (Some(bar @ Placed { token: Token::Bar, .. }), _)
            | (_, Some(bar @ Placed { token: Token::Bar, .. })) => {
                refuse(bar, "this `|` has nothing on one side", optional)
            }
            (Some(open @ Placed { token: Token::Open(_), .. }), Some(next))
                if next.token == Token::Close =>
            {
                refuse(open, "this group is empty", "to match parentheses, write `\"()\"`")
            }
            (_, Some(anchor @ Placed { token: Token::Dollar | Token::Slash, .. })) => {
                let text = &self.atoms.source[anchor.span];
                refuse(anchor, &format!("expected a pattern before `{text}`"), &escape_help(text))
            }
            (Some(anchor @ Placed { token: Token::Caret | Token::Slash, .. }), _) => {
                let text = &self.atoms.source[anchor.span];
                refuse(anchor, &format!("expected a pattern after `{text}`"), &escape_help(text))
            }
            (None, None) => Diagnostic::error("expected a pattern").at(self.rule),
            _ => self.unbalanced(),
        }
    }

    /// The error for a token that cannot stand where it does.
    pub(super) fn misplaced(&self, at: &Placed) -> Diagnostic {
        let text = &self.atoms.source[at.span];
        let (message, help) = match at.token {
            Token::Close => return self.unbalanced(),
            Token::Slash if self.open_groups > 0 => {
                ("trailing context cannot stand in a group or a definition", escape_help(text))
            }
            Token::Slash | Token::Dollar => {
                ("a rule can have only one trailing context", escape_help(text))
            }
            Token::Caret => {
                ("a definition that starts with `^` must start its rule", escape_help(text))
            }
            Token::EndOfFile => (
                "`<<EOF>>` cannot be part of a token",
                "give it a rule of its own, or make it context, as in `r/(\\n|<<EOF>>)`".into(),
            ),
            Token::Operator(_) => (
                "this needs a class, a string or a group on each side",
                "write, say, `[a-z]{-}[aeiou]` or `([a-z]+){-}(if|else)`".into(),
            ),
            _ => ("there is nothing before this to repeat", escape_help(text)),
        };
        refuse(at, message, &help)
    }

    /// The error for a parenthesis with no partner. It blames one that the user wrote, in the very
    /// text where it lacks its partner, and none that stands for the braces of a name.
    pub(super) fn unbalanced(&self) -> Diagnostic {
        let mut open: Vec<&Placed> = Vec::new();
        let is_written = |at: &Placed| !self.atoms.source[at.span].starts_with('{');
        let mut culprit = None;
        for at in self.tokens {
            match at.token {
                Token::Open(_) => open.push(at),
                Token::Close => match open.pop() {
                    Some(opener) if is_written(opener) == is_written(at) => continue,
                    Some(opener) if is_written(opener) => culprit = Some(opener),
                    _ => culprit = Some(at),
                },
                _ => {}
            }
            if culprit.is_some() {
                break;
            }
        }
        let Some(at) = culprit.or(open.pop()) else {
            return Diagnostic::error("expected a pattern").at(self.rule);
        };
        let error = match at.token {
            Token::Close => Diagnostic::error("this `)` closes nothing").help(escape_help(")")),
            _ => Diagnostic::error("this `(` is never closed")
                .note("a pattern ends at its first blank")
                .help(escape_help("(")),
        };
        traced(error.at(at.span), at.through)
    }
}

fn escape_help(text: &str) -> String {
    format!("to match `{text}` itself, write `\"{text}\"`")
}

/// An error at a token, which may stand in a definition.
pub(super) fn refuse(at: &Placed, message: &str, help: &str) -> Diagnostic {
    traced(Diagnostic::error(message).at(at.span).help(help), at.through)
}
