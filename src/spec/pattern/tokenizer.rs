//! Splits the text of a pattern into tokens, and so finds where it ends.

use super::count::count;
use super::escape::escape;
use super::opener::opener;
use super::token::{Bracket, Flags, Group, Member, Symbol, Token};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::{Operation, Repeat};
use crate::spec::code::tokens::block_comment;

const END_OF_FILE: &str = "<<EOF>>";

/// Whether `text` starts with `<<EOF>>`, in any case.
pub fn starts_with_end_of_file(text: &str) -> bool {
    text.get(..END_OF_FILE.len()).is_some_and(|start| start.eq_ignore_ascii_case(END_OF_FILE))
}

/// The length of the name of a definition or a condition at the start of `text`, or 0.
pub fn name_length(text: &str) -> usize {
    if !text.starts_with(|c: char| c == '_' || c.is_ascii_alphabetic()) {
        return 0;
    }
    text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(byte)).count()
}

/// The pattern at the start of `within`: up to the first blank that is not quoted, escaped, in a
/// class or in a `(?x:` group.
pub fn extent(source: &Source, within: Span) -> Span {
    let mut tokenizer = Tokenizer::new(source, within, false);
    tokenizer.by_ref().for_each(drop);
    Span::new(within.start, tokenizer.at)
}

/// Whether a pattern may have been meant to go on past the blank that ended it.
pub fn is_cut_short(source: &Source, pattern: Span) -> bool {
    let mut tokenizer = Tokenizer::new(source, pattern, false);
    tokenizer.any(|token| token.is_err()) || !tokenizer.outer.is_empty()
}

/// Yields tokens up to the end of the pattern, and goes on after an error.
pub struct Tokenizer<'s> {
    /// The source, up to the end of the span that is read.
    text: &'s str,
    start: usize,
    at: usize,
    /// Whether blanks and comments are skipped, as in `(?x:`.
    is_spaced: bool,
    /// The same outside each open group.
    outer: Vec<bool>,
}

impl Iterator for Tokenizer<'_> {
    type Item = Result<(Token, Span), Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Err(error) = self.skip_comments() {
            return Some(Err(error));
        }
        let start = self.at;
        let first = self.rest().chars().next().filter(|c| !matches!(c, ' ' | '\t' | '\n'))?;
        self.at += first.len_utf8();
        Some(self.token(first, start).map(|token| (token, Span::new(start, self.at))))
    }
}

impl<'s> Tokenizer<'s> {
    pub fn new(source: &'s Source, span: Span, is_spaced: bool) -> Self {
        let text = &source.text()[..span.end];
        Tokenizer { text, start: span.start, at: span.start, is_spaced, outer: Vec::new() }
    }

    /// What has not been read.
    pub fn rest(&self) -> &'s str {
        &self.text[self.at..]
    }

    pub fn is_spaced(&self) -> bool {
        self.is_spaced
    }

    fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected);
        self.at += if found { expected.len() } else { 0 };
        found
    }

    fn skip_comments(&mut self) -> Result<(), Diagnostic> {
        loop {
            let (start, rest) = (self.at, self.rest());
            let length = if rest.starts_with("(?#") {
                rest.find(')').map(|end| end + 1)
            } else if !self.is_spaced || rest.starts_with("\n%%") {
                return Ok(());
            } else if rest.starts_with("/*") {
                block_comment(rest, false)
            } else if rest.starts_with([' ', '\t', '\n']) {
                Some(1)
            } else {
                return Ok(());
            };
            self.at += length.unwrap_or(rest.len());
            if length.is_none() {
                return Err(Diagnostic::error("this comment is never closed").at(start..start + 2));
            }
        }
    }

    fn token(&mut self, first: char, start: usize) -> Result<Token, Diagnostic> {
        Ok(match first {
            '"' => self.quoted(start)?,
            '[' => self.bracket(start)?,
            '{' => self.brace(start)?,
            '(' => self.open(start)?,
            ')' => {
                self.is_spaced = self.outer.pop().unwrap_or(self.is_spaced);
                Token::Close
            }
            '}' => return Err(stray_brace(start, '}')),
            '.' => Token::Dot,
            '|' => Token::Bar,
            '/' => Token::Slash,
            '*' => Token::Repeat(Repeat::STAR),
            '+' => Token::Repeat(Repeat::PLUS),
            '?' => Token::Repeat(Repeat::OPTIONAL),
            '$' => Token::Dollar,
            '^' if start == self.start => Token::Caret,
            '<' if starts_with_end_of_file(&self.text[start..]) => {
                self.at = start + END_OF_FILE.len();
                Token::EndOfFile
            }
            _ => Token::Symbol(self.symbol(first, false)?),
        })
    }

    /// The symbol whose `first` character has just been read.
    fn symbol(&mut self, first: char, is_quoted: bool) -> Result<Symbol, Diagnostic> {
        if first != '\\' {
            return Ok(Symbol::Plain(first));
        }
        let start = self.at - 1;
        let (symbol, length) = escape(self.rest(), is_quoted);
        self.at += length;
        symbol.map_err(|error| error.at(start..self.at))
    }

    /// The next character of a string or a class that was opened at `opener`. If the line ends
    /// first, the pattern is taken to end at the next blank, so that the action is still found.
    fn inner(&mut self, opener: usize) -> Result<char, Diagnostic> {
        if let Some(character) = self.rest().chars().next().filter(|&c| c != '\n') {
            self.at += character.len_utf8();
            return Ok(character);
        }
        let read = &self.text[opener..self.at];
        self.at = opener + read.find([' ', '\t']).unwrap_or(read.len());
        let (what, help) = match read.as_bytes() {
            [b'"', ..] => ("string", "to match a quote, write `\\\"`"),
            [b'[', b']', ..] | [b'[', b'^', b']', ..] => {
                ("class", "a `]` that comes first is a member, so a class cannot be empty")
            }
            _ => ("class", "to match a bracket, write `\\[`"),
        };
        let error = Diagnostic::error(format!("this {what} is not closed on its line"));
        Err(error.at(opener..opener + 1).help(help))
    }

    fn quoted(&mut self, opener: usize) -> Result<Token, Diagnostic> {
        let (mut symbols, mut fault) = (Vec::new(), None);
        loop {
            let start = self.at;
            let symbol = match self.inner(opener)? {
                '"' => break,
                first => self.symbol(first, true),
            };
            match symbol {
                Ok(symbol) => symbols.push((symbol, Span::new(start, self.at))),
                Err(error) => fault = fault.or(Some(error)),
            }
        }
        fault.map_or_else(|| Ok(Token::Quoted(symbols.into())), Err)
    }

    fn bracket(&mut self, opener: usize) -> Result<Token, Diagnostic> {
        let negated = self.eat("^");
        let (mut members, mut fault, first_at) = (Vec::new(), None, self.at);
        loop {
            let start = self.at;
            let member = match self.inner(opener)? {
                ']' if start > first_at => break,
                '-' if start > first_at && !self.rest().starts_with(']') => Ok(Member::Dash),
                '[' if self.eat_posix_name() => Ok(Member::Posix),
                first => self.symbol(first, false).map(Member::Symbol),
            };
            match member {
                Ok(member) => members.push((member, Span::new(start, self.at))),
                Err(error) => fault = fault.or(Some(error)),
            }
        }
        fault.map_or_else(|| Ok(Token::Bracket(Bracket { negated, members }.into())), Err)
    }

    /// Reads `:name:]` or `:^name:]`, if that is what follows.
    fn eat_posix_name(&mut self) -> bool {
        let Some(name) = self.rest().strip_prefix(':') else { return false };
        let name = name.strip_prefix('^').unwrap_or(name);
        let after = name.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let found = after.len() < name.len() && after.starts_with(":]");
        self.at = if found { self.text.len() - after.len() + 2 } else { self.at };
        found
    }

    fn brace(&mut self, start: usize) -> Result<Token, Diagnostic> {
        let rest = self.rest();
        let name = name_length(rest);
        if name > 0 {
            self.at += name;
            let error =
                || Diagnostic::error("expected `}` after this name").at(start..start + 1 + name);
            return if self.eat("}") { Ok(Token::Name) } else { Err(error()) };
        } else if self.eat("-}") {
            return Ok(Token::Operator(Operation::Difference));
        } else if self.eat("+}") {
            return Ok(Token::Operator(Operation::Union));
        } else if self.eat("&}") {
            return Ok(Token::Operator(Operation::Intersection));
        }
        let length = rest.bytes().take_while(|byte| b"0123456789, ".contains(byte)).count();
        if !rest[..length].contains(|c: char| c.is_ascii_digit())
            || !rest[length..].starts_with('}')
        {
            return Err(stray_brace(start, '{'));
        }
        self.at += length + 1;
        count(&rest[..length]).map(Token::Count).map_err(|error| error.at(start..self.at))
    }

    fn open(&mut self, start: usize) -> Result<Token, Diagnostic> {
        self.outer.push(self.is_spaced);
        let (group, length) = opener(self.rest());
        self.at += length;
        let group = group.map_err(|error| error.at(start..self.at))?;
        if let Group::Plain(Flags { spaced: Some(is_spaced), .. }) = group {
            self.is_spaced = is_spaced;
        }
        Ok(Token::Open(group))
    }
}

fn stray_brace(at: usize, brace: char) -> Diagnostic {
    let error = Diagnostic::error(format!("this `{brace}` is no part of a `{{name}}` or a count"));
    let action = if brace == '{' { "; to start an action, put a blank before it" } else { "" };
    error.at(at..at + 1).help(format!("to match it, write `\\{brace}`{action}"))
}
