//! From the tokens of a rule to its regex tree, by recursive descent.
//!
//! ```text
//! rule     = "^"? union ("/" union | "$")? ("(?!" union ")")?  |  "<<EOF>>"
//! union    = series ("|" series)*
//! series   = (combined repeat*)+
//! combined = atom (("{-}" | "{+}" | "{&}") atom)*
//! atom     = symbol | string | "." | class | "(" union ")" | "(?<name>" union ")" | "<<EOF>>"
//! ```

mod ahead;
mod faults;
mod groups;
mod names;
mod operators;

use self::names::Names;
use super::atoms::{Atoms, Modes};
use super::errors::too_deep;
use super::expand::{traced, Placed};
use super::token::{Group, Token};
use crate::diagnostic::{Diagnostic, Span};
use crate::limits::MAX_NESTING;
use crate::regex::{Class, Look, Regex, Repeat};

/// What a rule matches.
pub enum Pattern {
    Match {
        head: Regex,
        trailing: Option<Regex>,
        /// As in [`Rule::operators`](crate::spec::model::Rule::operators).
        operators: Vec<Span>,
    },
    EndOfFile,
}

/// A tree, and how deeply groups, repeats and operators nest in it.
struct Node {
    regex: Regex,
    depth: usize,
}

impl Node {
    fn leaf(regex: Regex) -> Node {
        Node { regex, depth: 0 }
    }

    fn join(nodes: Vec<Node>, join: fn(Vec<Regex>) -> Regex) -> Node {
        let depth = nodes.iter().map(|node| node.depth).max().unwrap_or(0);
        Node { regex: join(nodes.into_iter().map(|node| node.regex).collect()), depth }
    }
}

/// Parses the tokens of the pattern at `rule`, and adds to the `warnings`.
pub fn parse(
    tokens: &[Placed],
    rule: Span,
    atoms: &mut Atoms<'_>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Pattern, Diagnostic> {
    if let [Placed { token: Token::EndOfFile, .. }] = tokens {
        return Ok(Pattern::EndOfFile);
    }
    let mut parser = Parser {
        tokens,
        at: 0,
        rule,
        modes: Modes { caseless: atoms.dialect.caseless, dot_all: false },
        atoms,
        warnings,
        open_groups: 0,
        is_in_context: false,
        names: Names::default(),
        operators: Vec::new(),
        not_before: None,
    };
    parser.rule()
}

struct Parser<'p, 's> {
    tokens: &'p [Placed],
    at: usize,
    rule: Span,
    atoms: &'p mut Atoms<'s>,
    warnings: &'p mut Vec<Diagnostic>,
    modes: Modes,
    open_groups: usize,
    /// Whether the `/` has been read.
    is_in_context: bool,
    names: Names<'s>,
    /// The operator of each [`Regex::Combined`] so far.
    operators: Vec<Span>,
    /// The class of the look-ahead, and its `(?!`, once they have been read.
    not_before: Option<(Class, &'p Placed)>,
}

impl<'p> Parser<'p, '_> {
    fn peek(&self) -> Option<&'p Placed> {
        self.tokens.get(self.at)
    }

    fn eat(&mut self, expected: &Token) -> bool {
        let found = self.peek().is_some_and(|next| next.token == *expected);
        self.at += usize::from(found);
        found
    }

    fn rule(&mut self) -> Result<Pattern, Diagnostic> {
        let is_anchored = self.eat(&Token::Caret);
        let mut head = self.union()?.regex;
        if is_anchored {
            head = Regex::Concat(vec![Regex::Look(Look::LineStart), head]);
        }
        self.is_in_context = self.eat(&Token::Slash);
        let mut trailing = if self.is_in_context {
            Some(self.union()?.regex.without_groups())
        } else {
            self.eat(&Token::Dollar).then(|| self.atoms.line_feed())
        };
        if let Some(extra) = self.peek() {
            return Err(self.misplaced(extra));
        }
        if let Some((class, _)) = self.not_before.take() {
            trailing.as_mut().unwrap_or(&mut head).forbid_after(class);
        }
        Ok(Pattern::Match { head, trailing, operators: std::mem::take(&mut self.operators) })
    }

    fn union(&mut self) -> Result<Node, Diagnostic> {
        let mut choice = self.names.start_choice();
        let mut parts = vec![self.series()?];
        while self.eat(&Token::Bar) {
            self.names.next_alternative(&mut choice);
            parts.push(self.series()?);
        }
        self.names.end_choice(choice);
        if parts.len() > 1 {
            self.check_reach_of_look_ahead(&parts)?;
        }
        Ok(Node::join(parts, Regex::union))
    }

    fn series(&mut self) -> Result<Node, Diagnostic> {
        let mut parts: Vec<Node> = Vec::new();
        while let Some(next) = self.peek() {
            let is_last = self.at + 1 == self.tokens.len();
            match next.token {
                Token::Bar | Token::Close | Token::Slash => break,
                Token::Dollar if is_last => break,
                Token::Repeat(repeat) | Token::Count(repeat) => {
                    self.repeat(&mut parts, repeat, next)?
                }
                Token::Operator(operation) => self.operator(&mut parts, operation, next)?,
                Token::Open(Group::NotBefore) => parts.push(self.look_ahead(next)?),
                _ => parts.extend(self.atom(next, self.tokens.len())?),
            }
            if parts.last().is_some_and(|part| part.depth > MAX_NESTING) {
                return Err(traced(too_deep(next.span), next.through));
            }
        }
        if parts.is_empty() {
            return Err(self.missing());
        }
        Ok(Node::join(parts, Regex::concat))
    }

    /// The atom that starts with `first`, or several for a character that is split into bytes.
    /// Classes in brackets are joined by their operators up to the token at `limit`.
    fn atom(&mut self, first: &'p Placed, limit: usize) -> Result<Vec<Node>, Diagnostic> {
        match first.token {
            Token::Open(Group::Plain(flags)) => return Ok(vec![self.group(flags, first)?]),
            Token::Open(Group::Named) => return Ok(vec![self.named_group(first)?]),
            Token::EndOfFile if self.is_in_context => {
                self.at += 1;
                return Ok(vec![Node::leaf(Regex::Look(Look::InputEnd))]);
            }
            _ => {}
        }
        let atom = self.atoms.read(&self.tokens[self.at..limit], self.modes, self.rule);
        let Some((regexes, length)) = atom.map_err(|error| traced(error, first.through))? else {
            return Err(self.misplaced(first));
        };
        self.at += length;
        if length > 1 {
            self.warn_if_empty(&regexes[0], &self.tokens[self.at - 2]);
        }
        Ok(regexes.into_iter().map(Node::leaf).collect())
    }

    /// Puts the last of `parts` under a repeat.
    fn repeat(
        &mut self,
        parts: &mut Vec<Node>,
        mut repeat: Repeat,
        at: &Placed,
    ) -> Result<(), Diagnostic> {
        self.at += 1;
        let dialect = self.atoms.dialect;
        repeat.lazy = dialect.lazy && self.eat(&Token::Repeat(Repeat::OPTIONAL));
        if dialect.posix_counts && matches!(at.token, Token::Count(_)) && parts.len() > 1 {
            *parts = vec![Node::join(std::mem::take(parts), Regex::concat)];
        }
        let inner = parts.pop().ok_or_else(|| self.misplaced(at))?;
        parts.push(Node { regex: inner.regex.repeat(repeat), depth: inner.depth + 1 });
        Ok(())
    }
}
