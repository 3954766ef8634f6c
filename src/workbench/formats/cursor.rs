//! Reads the escapes and classes that the workbench's formats have in common.

use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::model::symbols::Symbols;

/// A place in a stretch of text.
#[derive(Clone)]
pub struct Cursor<'t> {
    rest: &'t str,
    at: usize,
}

impl<'t> Cursor<'t> {
    /// The start of `text`, which lies at the offset `at` of its source.
    pub fn new(text: &'t str, at: usize) -> Self {
        Cursor { rest: text, at }
    }

    /// The start of each line, blank or not.
    pub fn lines(source: &'t Source) -> impl Iterator<Item = Cursor<'t>> {
        source.text().split_terminator('\n').scan(0, |at, line| {
            let cursor = Cursor::new(line, *at);
            *at += line.len() + 1;
            Some(cursor)
        })
    }

    pub fn at(&self) -> usize {
        self.at
    }

    pub fn rest(&self) -> &'t str {
        self.rest
    }

    /// Where the rest lies, without the blanks at its end.
    pub fn span(&self) -> Span {
        Span::new(self.at, self.at + self.rest.trim_end().len())
    }

    /// The rest, without the blanks at its ends.
    pub fn trimmed(&self) -> Cursor<'t> {
        let start = self.rest.len() - self.rest.trim_start().len();
        Cursor::new(self.rest.trim(), self.at + start)
    }

    /// What lies between `start` and here.
    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    /// Takes the next `length` bytes, as a cursor of their own.
    pub fn take(&mut self, length: usize) -> Cursor<'t> {
        let (taken, rest) = self.rest.split_at(length);
        let taken = Cursor::new(taken, self.at);
        *self = Cursor::new(rest, self.at + length);
        taken
    }

    pub fn take_while(&mut self, test: impl Fn(char) -> bool) -> Cursor<'t> {
        self.take(self.rest.find(|next| !test(next)).unwrap_or(self.rest.len()))
    }

    pub fn bump(&mut self) -> Option<char> {
        let next = self.peek()?;
        self.take(next.len_utf8());
        Some(next)
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        self.peek() == Some(wanted) && self.bump().is_some()
    }

    pub fn skip_blanks(&mut self) {
        self.take_while(char::is_whitespace);
    }

    /// Reads a character, or an escape sequence that stands for one.
    pub fn symbol(&mut self) -> Result<char, Diagnostic> {
        let start = self.at;
        let symbol = match self.bump() {
            Some('\\') => self.escaped(),
            other => other,
        };
        symbol.ok_or_else(|| {
            Diagnostic::error("this is not an escape sequence").at(self.since(start)).help(
                r"there are `\n`, `\r`, `\t`, `\x20`, `\u{F1}`, and `\` before a sign, as in `\\`",
            )
        })
    }

    fn escaped(&mut self) -> Option<char> {
        let from_hex = |digits: &str| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
        match self.bump()? {
            'n' => Some('\n'),
            'r' => Some('\r'),
            't' => Some('\t'),
            'x' => {
                let digits = self.rest.get(..2)?.bytes().all(|byte| byte.is_ascii_hexdigit());
                digits.then(|| from_hex(self.take(2).rest))?
            }
            'u' if self.eat('{') => {
                let digits = self.take_while(|digit| digit.is_ascii_hexdigit());
                self.eat('}').then(|| from_hex(digits.rest))?
            }
            other => (!other.is_ascii_alphanumeric()).then_some(other),
        }
    }

    /// Reads a class such as `[a-z_]` or `[^\n]`. The cursor is at its `[`.
    pub fn class(&mut self) -> Result<Symbols, Diagnostic> {
        let open = self.take(1).span();
        let negated = !self.rest.starts_with("^]") && self.eat('^');
        let mut ranges = Vec::new();
        // A class is never empty, so a `]` at its start is a member.
        while ranges.is_empty() || !self.eat(']') {
            if self.rest.is_empty() {
                let error = Diagnostic::error("this class has no closing `]`").at(open);
                return Err(error.help("write `[[]` for the symbol `[`"));
            }
            let start = self.at;
            let first = self.symbol()?;
            let is_range = self.rest.len() > 1 && !self.rest.starts_with("-]") && self.eat('-');
            let last = if is_range { self.symbol()? } else { first };
            if last < first {
                return Err(Diagnostic::error("this range runs backwards").at(self.since(start)));
            }
            ranges.push(first..=last);
        }
        let listed = Symbols::new(ranges);
        let symbols = if negated { listed.complement() } else { listed };
        if symbols.is_empty() {
            return Err(Diagnostic::error("this class has no symbol").at(self.since(open.start)));
        }
        Ok(symbols)
    }
}
