//! Splits Rust or C into words, marks, literals and comments.

/// A language that actions are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Rust,
    /// Good for `check` and `scan` only.
    C,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A name, a keyword or a number.
    Word,
    /// Any other single character. The `'` of a lifetime or a label is one.
    Mark(char),
    /// A string or a character.
    Literal,
    Comment,
    LineEnd,
    /// A string or a comment that the text ends in.
    Unclosed,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'c> {
    pub kind: Kind,
    pub text: &'c str,
    /// Its offset in the code.
    pub start: usize,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// Every token of the code. Blanks are left out.
pub fn tokens(code: &str, language: Language) -> impl Iterator<Item = Token<'_>> {
    let mut rest = code;
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|c: char| c != '\n' && c.is_whitespace());
        let (kind, length) = first_token(rest, rest.chars().next()?, language);
        let (kind, length) = length.map_or((Kind::Unclosed, rest.len()), |length| (kind, length));
        let token = Token { kind, text: &rest[..length], start: code.len() - rest.len() };
        rest = &rest[length..];
        Some(token)
    })
}

/// The tokens that a compiler heeds.
pub fn significant(code: &str, language: Language) -> impl Iterator<Item = Token<'_>> {
    tokens(code, language).filter(|token| !matches!(token.kind, Kind::Comment | Kind::LineEnd))
}

/// The kind of the token that starts with `first`, and its length if it is closed.
fn first_token(text: &str, first: char, language: Language) -> (Kind, Option<usize>) {
    let is_rust = language == Language::Rust;
    match first {
        '\n' => (Kind::LineEnd, Some(1)),
        '/' if text.starts_with("//") => (Kind::Comment, text.find('\n').or(Some(text.len()))),
        '/' if text.starts_with("/*") => (Kind::Comment, block_comment(text, is_rust)),
        '\'' if is_rust && !is_rust_character(text) => (Kind::Mark('\''), Some(1)),
        '"' | '\'' => (Kind::Literal, quoted(text, is_rust && first == '"')),
        _ if is_word_character(first) => {
            let length = text.find(|c| !is_word_character(c)).unwrap_or(text.len());
            let (word, rest) = text.split_at(length);
            let may_be_raw = is_rust && matches!(word, "r" | "br" | "cr");
            if may_be_raw && rest.trim_start_matches('#').starts_with('"') {
                return (Kind::Literal, raw_string(rest).map(|string| length + string));
            }
            (Kind::Word, Some(length))
        }
        _ => (Kind::Mark(first), Some(first.len_utf8())),
    }
}

fn is_word_character(character: char) -> bool {
    character == '_' || character.is_alphanumeric()
}

/// Whether the `'` at the start opens a character, and not a lifetime or a label.
fn is_rust_character(text: &str) -> bool {
    let mut after = text.chars().skip(1);
    matches!((after.next(), after.next()), (Some('\\'), _) | (Some(..='\t' | '\x0b'..), Some('\'')))
}

/// The length of a `/* */` comment.
pub fn block_comment(text: &str, nests: bool) -> Option<usize> {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 {
        match text.as_bytes().get(at..at + 2)? {
            b"*/" => (depth, at) = (depth - 1, at + 2),
            b"/*" if nests => (depth, at) = (depth + 1, at + 2),
            _ => at += 1,
        }
    }
    Some(at)
}

/// The length of a literal. One that cannot span lines ends with its line, closed or not.
fn quoted(text: &str, spans_lines: bool) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = 1;
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'\\' => at += 2,
            b'\n' if !spans_lines => return Some(at),
            _ if byte == bytes[0] => return Some(at + 1),
            _ => at += 1,
        }
    }
    None
}

/// The length of a raw string, from its first `#` or `"`.
fn raw_string(text: &str) -> Option<usize> {
    let hashes = text.find('"')?;
    let closer = format!("\"{}", &text[..hashes]);
    text[hashes + 1..].find(&closer).map(|at| hashes + 1 + at + closer.len())
}
