//! Where a piece of code ends.

use super::tokens::Language;
use super::tokens::{tokens, Kind, Token};

/// Something that the rest of the file does not close.
#[derive(Clone, Copy, Debug)]
pub struct Unclosed {
    /// The offset of its first character.
    pub start: usize,
    pub what: &'static str,
}

impl From<Token<'_>> for Unclosed {
    fn from(token: Token<'_>) -> Unclosed {
        let what = if token.text.starts_with('/') { "comment" } else { "string" };
        Unclosed { start: token.start, what }
    }
}

/// The length of the action that `text` starts with: up to the first line end outside braces.
///
/// In Rust an open `(` or `[` carries the action on too, over lines that are indented more than
/// `indent`, the rule's own, or that start by closing it.
pub fn action(text: &str, language: Language, indent: usize) -> Result<usize, Unclosed> {
    let (mut braces, mut parentheses, mut outer_brace) = (0isize, 0isize, 0);
    for token in tokens(text, language) {
        match token.kind {
            Kind::Mark('{') => {
                outer_brace = if braces <= 0 { token.start } else { outer_brace };
                braces += 1;
            }
            Kind::Mark('}') => braces -= 1,
            Kind::Mark('(' | '[') if braces <= 0 => parentheses += 1,
            Kind::Mark(')' | ']') if braces <= 0 => parentheses -= 1,
            Kind::LineEnd if braces <= 0 => {
                let is_open = language == Language::Rust && parentheses > 0;
                if !(is_open && continues(&text[token.end()..], indent)) {
                    return Ok(token.start);
                }
            }
            Kind::Unclosed => return Err(token.into()),
            _ => {}
        }
    }
    match braces {
        ..=0 => Ok(text.len()),
        _ => Err(Unclosed { start: outer_brace, what: "brace" }),
    }
}

fn continues(line: &str, indent: usize) -> bool {
    let code = line.trim_start_matches([' ', '\t']);
    code.starts_with([')', ']']) || line.len() - code.len() > indent && !code.starts_with('\n')
}

/// The offset of the innermost bracket that Rust code leaves open.
pub fn open_bracket(code: &str) -> Option<usize> {
    let mut open = Vec::new();
    for token in tokens(code, Language::Rust) {
        match token.kind {
            Kind::Mark('(' | '[' | '{') => open.push(token.start),
            Kind::Mark(')' | ']' | '}') => drop(open.pop()),
            _ => {}
        }
    }
    open.pop()
}

/// The offset of the `}` that closes the `{` at the start of `text`.
pub fn closing_brace(text: &str, language: Language) -> Result<usize, Unclosed> {
    let mut depth = 0usize;
    for token in tokens(text, language) {
        match token.kind {
            Kind::Mark('{') => depth += 1,
            Kind::Mark('}') if depth <= 1 => return Ok(token.start),
            Kind::Mark('}') => depth -= 1,
            Kind::Unclosed => return Err(token.into()),
            _ => {}
        }
    }
    Err(Unclosed { start: 0, what: "brace" })
}

/// The offset of the `%}` that closes the `%{` at the start of `text`.
pub fn closing_percent_brace(text: &str, language: Language) -> Result<usize, Unclosed> {
    // A `%}` that starts a line ends the block wherever it stands, as it does in flex.
    let mut lines = text.match_indices('\n').map(|(at, _)| at + 1).peekable();
    for token in tokens(text, language) {
        if text[token.start..].starts_with("%}") {
            return Ok(token.start);
        }
        while let Some(line) = lines.next_if(|&line| line < token.end()) {
            if text[line..].starts_with("%}") {
                return Ok(line);
            }
        }
    }
    Err(Unclosed { start: 0, what: "`%{`" })
}
