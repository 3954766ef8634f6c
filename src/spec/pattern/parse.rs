//! From the tokens of a rule to its regex tree, by recursive descent.
//!
//! ```text
//! rule   = "^"? union ("/" union | "$")?  |  "<<EOF>>"
//! union  = series ("|" series)*
//! series = (atom repeat*)+
//! atom   = symbol | string | "." | class (("{-}" | "{+}") class)* | "(" union ")"
//! ```

use super::atoms::{Atoms, Modes};
use super::expand::{traced, Placed};
use super::token::{Flags, Token};
use super::{too_deep, Pattern};
use crate::diagnostic::{Diagnostic, Span};
use crate::limits::MAX_NESTING;
use crate::regex::{Look, Regex, Repeat};

/// A tree, and how deeply groups and repeats nest in it.
struct Node {
    regex: Regex,
    depth: usize,
}

impl Node {
    fn join(nodes: Vec<Node>, join: fn(Vec<Regex>) -> Regex) -> Node {
        let depth = nodes.iter().map(|node| node.depth).max().unwrap_or(0);
        Node { regex: join(nodes.into_iter().map(|node| node.regex).collect()), depth }
    }
}

/// Parses the tokens of the pattern at `rule`.
pub fn parse(tokens: &[Placed], rule: Span, atoms: &mut Atoms<'_>) -> Result<Pattern, Diagnostic> {
    if let [Placed { token: Token::EndOfFile, .. }] = tokens {
        return Ok(Pattern::EndOfFile);
    }
    let modes = Modes { caseless: atoms.dialect.caseless, dot_all: false };
    let mut parser = Parser { tokens, at: 0, rule, atoms, modes, open_groups: 0 };
    let is_anchored = parser.eat(&Token::Caret);
    let mut head = parser.union()?.regex;
    if is_anchored {
        head = Regex::Concat(vec![Regex::Look(Look::LineStart), head]);
    }
    let trailing = if parser.eat(&Token::Slash) {
        Some(parser.union()?.regex)
    } else {
        parser.eat(&Token::Dollar).then(|| parser.atoms.line_feed())
    };
    match parser.peek() {
        None => Ok(Pattern::Match { head, trailing }),
        Some(extra) => Err(parser.misplaced(extra)),
    }
}

struct Parser<'p, 's> {
    tokens: &'p [Placed],
    at: usize,
    rule: Span,
    atoms: &'p mut Atoms<'s>,
    modes: Modes,
    open_groups: usize,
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

    fn union(&mut self) -> Result<Node, Diagnostic> {
        let mut parts = vec![self.series()?];
        while self.eat(&Token::Bar) {
            parts.push(self.series()?);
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
                Token::Open(flags) => parts.push(self.group(flags, next)?),
                _ => self.atom(&mut parts, next)?,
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

    fn atom(&mut self, parts: &mut Vec<Node>, first: &Placed) -> Result<(), Diagnostic> {
        let atom = self.atoms.read(&self.tokens[self.at..], self.modes, self.rule);
        let Some((regexes, length)) = atom.map_err(|error| traced(error, first.through))? else {
            return Err(self.misplaced(first));
        };
        self.at += length;
        parts.extend(regexes.into_iter().map(|regex| Node { regex, depth: 0 }));
        Ok(())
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

    fn group(&mut self, flags: Flags, opener: &Placed) -> Result<Node, Diagnostic> {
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

    /// The error for an empty series.
    fn missing(&self) -> Diagnostic {
        let before = self.at.checked_sub(1).map(|before| &self.tokens[before]);
        let error = |at: &Placed, message: &str, help: String| {
            traced(Diagnostic::error(message).at(at.span).help(help), at.through)
        };
        let optional = || "for an optional part write `(…)?`, and to match a bar `\\|`".to_owned();
        match (before, self.peek()) {
            (Some(bar @ Placed { token: Token::Bar, .. }), _)
            | (_, Some(bar @ Placed { token: Token::Bar, .. })) => {
                error(bar, "this `|` has nothing on one side", optional())
            }
            (Some(open @ Placed { token: Token::Open(_), .. }), Some(next))
                if next.token == Token::Close =>
            {
                error(
                    open,
                    "this group is empty",
                    "to match parentheses, write `\"()\"`".to_owned(),
                )
            }
            (_, Some(anchor @ Placed { token: Token::Dollar | Token::Slash, .. })) => {
                let text = &self.atoms.source[anchor.span];
                error(anchor, &format!("expected a pattern before `{text}`"), escape_help(text))
            }
            (Some(anchor @ Placed { token: Token::Caret | Token::Slash, .. }), _) => {
                let text = &self.atoms.source[anchor.span];
                error(anchor, &format!("expected a pattern after `{text}`"), escape_help(text))
            }
            (None, None) => Diagnostic::error("expected a pattern").at(self.rule),
            _ => self.unbalanced(),
        }
    }

    /// The error for a token that cannot stand where it does.
    fn misplaced(&self, at: &Placed) -> Diagnostic {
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
                "`<<EOF>>` cannot be part of a pattern",
                "give it a rule of its own; `|` shares an action".into(),
            ),
            Token::Difference | Token::Union => (
                "this needs a class in brackets on each side",
                "write, say, `[a-z]{-}[aeiou]`".into(),
            ),
            _ => ("there is nothing before this to repeat", escape_help(text)),
        };
        traced(Diagnostic::error(message).at(at.span).help(help), at.through)
    }

    /// The error for a parenthesis with no partner. It blames one that the user wrote, in the very
    /// text where it lacks its partner, and none that stands for the braces of a name.
    fn unbalanced(&self) -> Diagnostic {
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
