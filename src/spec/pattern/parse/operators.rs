//! `{-}`, `{+}` and `{&}`: on two classes they give a class, and else they work on words.

use super::faults::refuse;
use super::{Node, Parser};
use crate::diagnostic::Diagnostic;
use crate::regex::{Class, Operation, Regex};
use crate::spec::pattern::errors::{empty_result, too_large};
use crate::spec::pattern::expand::{traced, Placed};
use crate::spec::pattern::token::{Group, Symbol, Token};

impl<'p> Parser<'p, '_> {
    /// Combines the last of `parts` with the atom after the operator `at`.
    pub(super) fn operator(
        &mut self,
        parts: &mut Vec<Node>,
        operation: Operation,
        at: &'p Placed,
    ) -> Result<(), Diagnostic> {
        let left = parts.pop().filter(|_| is_operand(&self.tokens[self.at - 1].token));
        self.at += 1;
        let next = self.peek().filter(|next| is_operand(&next.token) && next.token != Token::Close);
        let (Some(left), Some(next)) = (left, next) else { return Err(self.misplaced(at)) };

        let outer_names = std::mem::take(&mut self.names);
        let right = Node::join(self.atom(next, self.at + 1)?, Regex::concat);
        let names = std::mem::replace(&mut self.names, outer_names);
        if !names.is_empty() && operation != Operation::Difference {
            let help = "name the groups on its left, or put a name around the whole";
            return Err(refuse(at, "no group can capture on the right of this", help));
        }
        if right.regex.has_assertion() || self.not_before.is_some() {
            let help = "move the look-ahead or the `<<EOF>>` out of the parentheses";
            return Err(refuse(at, "only text can stand on the right of this", help));
        }

        parts.push(match (left.regex.as_class(), right.regex.as_class()) {
            (Some(left), Some(right)) => Node::leaf(self.classes(operation, left, right, at)?),
            _ if operation == Operation::Union => {
                return Err(refuse(at, "`{+}` joins only classes", "for other patterns write `|`"));
            }
            _ => {
                self.operators.push(at.span);
                let depth = left.depth.max(right.depth) + 1;
                Node { regex: left.regex.combine(operation, right.regex), depth }
            }
        });
        Ok(())
    }

    fn classes(
        &mut self,
        operation: Operation,
        left: Class,
        right: Class,
        at: &Placed,
    ) -> Result<Regex, Diagnostic> {
        if !self.atoms.charge(left.ranges().len() + right.ranges().len()) {
            return Err(too_large(self.rule));
        }
        let result = left.combine(operation, &right);
        let result = result.or_else(|| widened(left).combine(operation, &widened(right)));
        let result = Regex::Class(result.ok_or_else(|| {
            let message = "a byte over 127 cannot stand among characters";
            refuse(at, message, "for a character, write `\\u{…}`")
        })?);
        self.warn_if_empty(&result, at);
        Ok(result)
    }

    /// Warns if the class that an operator gave has no members.
    pub(super) fn warn_if_empty(&mut self, result: &Regex, at: &Placed) {
        if matches!(result, Regex::Class(class) if class.ranges().is_empty()) {
            self.warnings.push(traced(empty_result(at.span), at.through));
        }
    }
}

/// Whether a token may stand next to an operator. A plain character may not, since `ab{-}cd` would
/// not mean what it seems to.
fn is_operand(token: &Token) -> bool {
    matches!(
        token,
        Token::Open(Group::Plain(_) | Group::Named)
            | Token::Close
            | Token::Bracket(_)
            | Token::Quoted(_)
            | Token::Dot
            | Token::Symbol(Symbol::Property | Symbol::Shorthand(_) | Symbol::CodePoint(_))
    )
}

/// A class of bytes with all those over 127, such as `[^a]`, as one with all characters past ASCII.
fn widened(class: Class) -> Class {
    match &class {
        Class::Bytes(set) if set.iter().any(|run| run.start() <= 0x80 && run.end() == 0xff) => {
            let last = |byte: u8| if byte == 0xff { char::MAX } else { byte.into() };
            Class::chars(set.iter().map(|run| run.start().into()..=last(run.end())))
        }
        _ => class,
    }
}
