//! `(?![class])`, which ends a pattern. It may do so from within the parentheses of a definition.

use super::faults::refuse;
use super::{Node, Parser};
use crate::diagnostic::{Diagnostic, Lint};
use crate::regex::Regex;
use crate::spec::pattern::expand::{traced, Placed};
use crate::spec::pattern::token::{Flags, Token};

impl<'p> Parser<'p, '_> {
    /// Keeps the class for the end of the rule, and leaves the empty text in its place.
    pub(super) fn look_ahead(&mut self, opener: &'p Placed) -> Result<Node, Diagnostic> {
        let is_opening = |at: &Placed| matches!(at.token, Token::Open(_) | Token::Caret);
        let is_first = self.tokens[..self.at].iter().all(is_opening);
        let inner = self.group(Flags::default(), opener)?.regex.without_groups();
        if is_first || self.tokens[self.at..].iter().any(|rest| rest.token != Token::Close) {
            let help = "to leave words out of a pattern, write `(r){-}(s)`";
            return Err(refuse(opener, "a look-ahead can only follow all of a pattern", help));
        }
        let Some(class) = inner.as_class().filter(|_| self.not_before.is_none()) else {
            let help = "write a class, as in `(?![a-z])`; trailing context, `r/s`, may be longer";
            return Err(refuse(opener, "a look-ahead tests one symbol", help));
        };
        self.not_before = Some((class, opener));
        Ok(Node::leaf(Regex::Empty))
    }

    /// Looks at `alternatives` that have just been read, of which the last may end in a look-ahead.
    pub(super) fn check_reach_of_look_ahead(
        &mut self,
        alternatives: &[Node],
    ) -> Result<(), Diagnostic> {
        let Some((_, opener)) = self.not_before else { return Ok(()) };
        let help = "put the alternatives in parentheses before it, or give each a rule of its own";
        if self.open_groups > 0
            || alternatives.last().is_some_and(|last| last.regex == Regex::Empty)
        {
            return Err(refuse(opener, "a look-ahead cannot belong to one alternative", help));
        }
        let message = "this look-ahead holds for every alternative, as `$` would";
        let warning = Diagnostic::lint(Lint::ForeignSyntax, message).at(opener.span).help(help);
        self.warnings.push(traced(warning, opener.through));
        Ok(())
    }
}
