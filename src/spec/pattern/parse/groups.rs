//! `(r)`, `(?i:r)` and `(?<name>r)`.

use super::faults::refuse;
use super::{Node, Parser};
use crate::diagnostic::Diagnostic;
use crate::limits::MAX_NESTING;
use crate::regex::Regex;
use crate::spec::pattern::errors::too_deep;
use crate::spec::pattern::expand::{traced, Placed};
use crate::spec::pattern::token::{Flags, Token};

impl Parser<'_, '_> {
    pub(super) fn group(&mut self, flags: Flags, opener: &Placed) -> Result<Node, Diagnostic> {
        if self.open_groups == MAX_NESTING {
            return Err(traced(too_deep(opener.span), opener.through));
        }
        let outer = self.modes;
        self.modes.caseless = flags.caseless.unwrap_or(outer.caseless);
        self.modes.dot_all = flags.dot_all.unwrap_or(outer.dot_all);
        self.open_groups += 1;
        self.at += 1;
        let inner = self.union()?;
        if !self.eat(&Token::Close) {
            return Err(match self.peek() {
                Some(slash) if slash.token == Token::Slash => self.misplaced(slash),
                _ => self.unbalanced(),
            });
        }
        self.open_groups -= 1;
        self.modes = outer;
        Ok(Node { depth: inner.depth + 1, ..inner })
    }

    pub(super) fn named_group(&mut self, opener: &Placed) -> Result<Node, Diagnostic> {
        let source = self.atoms.source;
        let name = source[opener.span].split(['<', '>']).nth(1).unwrap_or_default();
        // A definition may well serve both as a token and as context.
        if !self.is_in_context {
            self.names.add(name, opener)?;
        } else if opener.through.is_none() {
            let message = "trailing context is no part of the token, so it has no named groups";
            return Err(refuse(opener, message, "write plain parentheses"));
        }
        let inner = self.group(Flags::default(), opener)?;
        Ok(Node { regex: Regex::Capture(name.to_owned(), Box::new(inner.regex)), ..inner })
    }
}
