//! As much of Rust and C as it takes to find where an action ends and which calls it makes.

pub mod extent;
pub mod handles;
pub mod language;
pub mod tokens;

use std::ops::Range;

pub use self::tokens::Language;
use self::tokens::{significant, tokens, Kind, Token};
use crate::diagnostic::Span;

/// A piece of the user's code, exactly as it stands in the spec.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    pub text: String,
    pub span: Span,
    /// The line on which it starts, from 1, counting those of all files of the spec.
    pub line: usize,
}

impl Code {
    /// Where one of its tokens stands in the spec.
    pub fn span_of(&self, token: &Token<'_>) -> Span {
        Span::new(self.span.start + token.start, self.span.start + token.end())
    }
}

/// The bytes of each string or character in Rust code.
pub fn literals(code: &str) -> impl Iterator<Item = Range<usize>> + '_ {
    let literals = tokens(code, Language::Rust).filter(|token| token.kind == Kind::Literal);
    literals.map(|token| token.start..token.end())
}

/// Rust code without blanks at the ends of its lines, other than within literals.
pub fn without_trailing_blanks(code: &str) -> String {
    let mut trimmed = String::with_capacity(code.len());
    let mut done = 0;
    for kept in literals(code).chain(std::iter::once(code.len()..code.len())) {
        for line in code[done..kept.start].split_inclusive('\n') {
            match line.strip_suffix('\n') {
                Some(line) => trimmed.extend([line.trim_end_matches([' ', '\t']), "\n"]),
                None => trimmed.push_str(line),
            }
        }
        done = kept.end;
        trimmed.push_str(&code[kept]);
    }
    trimmed
}

/// Whether code holds nothing but semicolons, comments and pairs of braces.
pub fn is_empty(code: &str, language: Language) -> bool {
    significant(code, language).all(|token| matches!(token.kind, Kind::Mark('{' | '}' | ';')))
}
