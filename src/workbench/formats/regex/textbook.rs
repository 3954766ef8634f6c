//! Reads a regex as textbooks print it and as JFLAP stores it. The `lex` syntax is that of a spec.

use crate::diagnostic::{Diagnostic, Span};
use crate::limits::MAX_NESTING;
use crate::regex::{Regex, Repeat};
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::reading::check_length;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::{EMPTY_SETS, LAMBDAS};
use crate::workbench::notation::regex::printed;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Plus,
    Slash,
    /// Only `+`, `*` and parentheses are operators, and `!` is the empty word.
    Jflap,
}

pub fn parse(
    cursor: Cursor,
    dialect: Dialect,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Regex, Diagnostic> {
    check_length(cursor.rest(), cursor.at())?;
    let mut parser = Parser { cursor, dialect, open_groups: 0, doubts: Vec::new() };
    let (regex, _) = parser.union()?;
    if parser.peek().is_some() {
        return Err(Diagnostic::error("this `)` closes nothing").at(parser.next_span()));
    }
    warnings.extend(parser.doubts.into_iter().map(|(_, warning)| warning));
    Ok(regex)
}

/// A regex, and how many repeats nest in it.
type Nested = (Regex, usize);

struct Parser<'s> {
    cursor: Cursor<'s>,
    dialect: Dialect,
    open_groups: usize,
    /// The warning for the first of each symbol that may have been meant as a sign.
    doubts: Vec<(char, Diagnostic)>,
}

impl Parser<'_> {
    /// The next character that is not a blank. For JFLAP a blank is a symbol.
    fn peek(&mut self) -> Option<char> {
        if self.dialect != Dialect::Jflap {
            self.cursor.skip_blanks();
        }
        self.cursor.peek()
    }

    fn next_span(&self) -> Span {
        Span::new(self.cursor.at(), self.cursor.at() + self.cursor.peek().map_or(0, char::len_utf8))
    }

    fn is_union(&self, sign: char) -> bool {
        match self.dialect {
            Dialect::Jflap => sign == '+',
            _ if sign == '|' || printed::UNIONS.contains(sign) => true,
            Dialect::Plus => sign == '+',
            Dialect::Slash => sign == '/',
        }
    }

    fn is_dot(&self, sign: char) -> bool {
        (printed::DOTS.contains(sign) && self.dialect != Dialect::Jflap)
            || (sign == '.' && self.dialect == Dialect::Slash)
    }

    /// The repeat at the cursor, and the length of its sign.
    fn repeat(&self) -> Option<(Repeat, usize)> {
        let rest = self.cursor.rest();
        let repeat = match self.cursor.peek()? {
            '*' => Repeat::STAR,
            _ if self.dialect == Dialect::Jflap => return None,
            '+' if self.dialect == Dialect::Slash => Repeat::PLUS,
            '?' => Repeat::OPTIONAL,
            printed::PLUS => Repeat::PLUS,
            sign if printed::STARS.contains(sign) => Repeat::STAR,
            _ => return exponent(rest),
        };
        Some((repeat, rest.chars().next()?.len_utf8()))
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
        while let Some((repeat, length)) = self.peek().and_then(|_| self.repeat()) {
            depth += 1;
            self.check_depth(depth)?;
            self.cursor.take(length);
            regex = regex.repeat(repeat);
        }
        Ok((regex, depth))
    }

    fn operand(&mut self) -> Result<Nested, Diagnostic> {
        let Some(next) = self.peek() else { return Err(self.no_operand()) };
        if next == ')' || self.is_union(next) || self.is_dot(next) || self.repeat().is_some() {
            return Err(self.no_operand());
        }
        let is_jflap = self.dialect == Dialect::Jflap;
        let is_empty_word = LAMBDAS.contains(&next) || (is_jflap && next == '!');
        self.doubt(next);
        let symbols = match next {
            '(' => return self.group(),
            _ if is_empty_word && self.cursor.eat(next) => return Ok((Regex::Empty, 0)),
            _ if EMPTY_SETS.contains(&next) && self.cursor.eat(next) => Symbols::default(),
            _ if is_jflap && self.cursor.eat(next) => Symbols::one(next),
            '[' => self.cursor.class()?,
            _ => Symbols::one(self.cursor.symbol()?),
        };
        Ok((Regex::Class(symbols.to_class()), 0))
    }

    /// Notes a symbol that elsewhere is a sign.
    fn doubt(&mut self, symbol: char) {
        let help = match (self.dialect, symbol) {
            _ if self.doubts.iter().any(|&(seen, _)| seen == symbol) => return,
            (Dialect::Jflap, '|') => "JFLAP reads it so too; its union is `+`",
            (Dialect::Jflap, ' ') => "JFLAP reads it so too; leave it out if it is not meant",
            (Dialect::Jflap, _) => return,
            (_, '!') => r"the empty word, JFLAP's `!`, is `λ` here; `\!` is a symbol beyond doubt",
            (_, '∈' | '∊') => {
                "the empty word is `ε`; in brackets this is a symbol beyond doubt"
            }
            (_, '.') => r"to join, write `·` or nothing; `\.` is a symbol beyond doubt",
            (_, '^') => r"an exponent is `^*`, `^+` or `^{2}`; `\^` is a symbol beyond doubt",
            (_, 'U') if self.cursor.rest().starts_with("U ") => {
                "union is `∪`; `[U]` is a symbol beyond doubt"
            }
            _ => return,
        };
        let warning = Diagnostic::warning(format!("`{symbol}` is read as an ordinary symbol"));
        self.doubts.push((symbol, warning.at(self.next_span()).help(help)));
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
        let reminder = match self.dialect {
            Dialect::Plus => r"in this syntax `+` is union, `λ` the empty word, and `\+` a plus",
            Dialect::Slash => {
                r"in this syntax `/` is union, `.` joins, `λ` is the empty word, and `\.` a dot"
            }
            Dialect::Jflap => "for JFLAP `+` is union, and `!` the empty word",
        };
        Diagnostic::error("expected a symbol or a group").at(self.next_span()).note(reminder)
    }
}

/// The repeat for `^*`, `^+`, `^{*}`, `^{2}` or `²` at the start of a text, and its length.
fn exponent(text: &str) -> Option<(Repeat, usize)> {
    let digit = |raised| printed::DIGITS.chars().zip('0'..).find(|pair| pair.0 == raised);
    let raised: Vec<_> = text.chars().map_while(digit).collect();
    let (power, length) = match text.strip_prefix('^') {
        None => (
            raised.iter().map(|pair| pair.1).collect(),
            raised.iter().map(|pair| pair.0.len_utf8()).sum(),
        ),
        Some(rest) if rest.starts_with('{') => {
            let power: String =
                rest[1..].chars().take_while(|c| c.is_ascii_digit() || "*+".contains(*c)).collect();
            let length = power.len();
            rest[1 + length..].starts_with('}').then_some((power, length + "^{}".len()))?
        }
        Some(rest) => (rest.get(..1).filter(|sign| "*+".contains(sign))?.to_owned(), 2),
    };
    let repeat = match power.as_str() {
        "*" => Repeat::STAR,
        "+" => Repeat::PLUS,
        count => count.parse().map(|count| Repeat::greedy(count, Some(count))).ok()?,
    };
    Some((repeat, length))
}

fn joined(parts: Vec<Nested>, join: fn(Vec<Regex>) -> Regex) -> Nested {
    let depth = parts.iter().map(|&(_, depth)| depth).max().unwrap_or(0);
    (join(parts.into_iter().map(|(regex, _)| regex).collect()), depth)
}
