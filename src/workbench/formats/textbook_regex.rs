//! Reads a regex in the `plus` or the `slash` syntax. The `lex` syntax is that of a spec.

use super::cursor::Cursor;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::limits::MAX_NESTING;
use crate::regex::{Regex, Repeat};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::{EMPTY_SETS, LAMBDAS};
use crate::workbench::notation::regex::{Syntax, MIDDLE_DOT};

pub fn read(source: &Source, syntax: Syntax) -> Result<Regex, Diagnostic> {
    let cursor = Cursor::new(source.text().strip_suffix('\n').unwrap_or_default(), 0);
    let mut parser = Parser { cursor, syntax, open_groups: 0 };
    let (regex, _) = parser.union()?;
    match parser.peek() {
        Some(_) => Err(Diagnostic::error("this `)` closes nothing").at(parser.next_span())),
        None => Ok(regex),
    }
}

/// A regex, and how many repeats nest in it.
type Nested = (Regex, usize);

struct Parser<'s> {
    cursor: Cursor<'s>,
    syntax: Syntax,
    open_groups: usize,
}

impl Parser<'_> {
    /// The next character that is not a blank.
    fn peek(&mut self) -> Option<char> {
        self.cursor.skip_blanks();
        self.cursor.peek()
    }

    fn next_span(&self) -> Span {
        Span::new(self.cursor.at(), self.cursor.at() + self.cursor.peek().map_or(0, char::len_utf8))
    }

    fn is_union(&self, sign: char) -> bool {
        sign == self.syntax.union() || sign == '|'
    }

    fn is_dot(&self, sign: char) -> bool {
        sign == MIDDLE_DOT || (sign == '.' && self.syntax == Syntax::Slash)
    }

    fn repeat(&self, sign: char) -> Option<Repeat> {
        match sign {
            '*' => Some(Repeat::STAR),
            '+' if self.syntax == Syntax::Slash => Some(Repeat::PLUS),
            '?' => Some(Repeat::OPTIONAL),
            _ => None,
        }
    }

    fn union(&mut self) -> Result<Nested, Diagnostic> {
        let mut parts = vec![self.concat()?];
        while self.peek().is_some_and(|sign| self.is_union(sign)) {
            self.cursor.bump();
            parts.push(self.concat()?);
        }
        Ok(joined(parts, Regex::union))
    }

    fn concat(&mut self) -> Result<Nested, Diagnostic> {
        let mut parts = vec![self.repeated()?];
        while let Some(next) = self.peek().filter(|&next| next != ')' && !self.is_union(next)) {
            if self.is_dot(next) {
                self.cursor.bump();
            }
            parts.push(self.repeated()?);
        }
        Ok(joined(parts, Regex::concat))
    }

    fn repeated(&mut self) -> Result<Nested, Diagnostic> {
        let (mut regex, mut depth) = self.operand()?;
        while let Some(repeat) = self.peek().and_then(|sign| self.repeat(sign)) {
            depth += 1;
            self.check_depth(depth)?;
            self.cursor.bump();
            regex = regex.repeat(repeat);
        }
        Ok((regex, depth))
    }

    fn operand(&mut self) -> Result<Nested, Diagnostic> {
        let Some(next) = self.peek() else { return Err(self.no_operand()) };
        if next == ')' || self.is_union(next) || self.is_dot(next) || self.repeat(next).is_some() {
            return Err(self.no_operand());
        }
        let symbols = match next {
            '(' => return self.group(),
            '[' => self.cursor.class()?,
            _ if LAMBDAS.contains(&next) && self.cursor.eat(next) => return Ok((Regex::Empty, 0)),
            _ if EMPTY_SETS.contains(&next) && self.cursor.eat(next) => Symbols::default(),
            _ => Symbols::one(self.cursor.symbol()?),
        };
        Ok((Regex::Class(symbols.to_class()), 0))
    }

    fn group(&mut self) -> Result<Nested, Diagnostic> {
        self.open_groups += 1;
        self.check_depth(self.open_groups)?;
        let open = self.cursor.take(1).span();
        let inner = self.union()?;
        self.open_groups -= 1;
        match self.cursor.eat(')') {
            true => Ok(inner),
            false => Err(Diagnostic::error("this `(` is never closed").at(open)),
        }
    }

    fn check_depth(&self, depth: usize) -> Result<(), Diagnostic> {
        if depth <= MAX_NESTING {
            return Ok(());
        }
        let message = format!("the regex nests deeper than the limit of {MAX_NESTING} levels");
        Err(Diagnostic::error(message).at(self.next_span()))
    }

    fn no_operand(&self) -> Diagnostic {
        let reminder = match self.syntax {
            Syntax::Plus => r"in this syntax `+` is union, `λ` the empty word, and `\+` a plus",
            _ => r"in this syntax `/` is union, `.` joins, `λ` is the empty word, and `\.` a dot",
        };
        Diagnostic::error("expected a symbol or a group").at(self.next_span()).note(reminder)
    }
}

fn joined(parts: Vec<Nested>, join: fn(Vec<Regex>) -> Regex) -> Nested {
    let depth = parts.iter().map(|&(_, depth)| depth).max().unwrap_or(0);
    (join(parts.into_iter().map(|(regex, _)| regex).collect()), depth)
}
