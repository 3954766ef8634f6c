//! Parses a regex, and says where it is wrong.

use lexgen::__private::{Diagnostic, MAX_NESTING};
use regex_syntax::hir::Hir;
use regex_syntax::{ast, hir, Error, ParserBuilder};

/// How many characters of a long pattern are shown on either side of a mistake.
const CONTEXT: usize = 40;

/// The flags that a regex starts with.
#[derive(Clone, Copy)]
pub struct Flags {
    pub is_unicode: bool,
    pub ignores_case: bool,
}

/// `written` is what an error shows: `regex`, or the same with other characters of equal lengths.
pub fn parse(regex: &str, written: &str, flags: Flags) -> Result<Hir, Diagnostic> {
    let mut parser = ParserBuilder::new();
    parser.utf8(false).nest_limit(MAX_NESTING as u32);
    parser.unicode(flags.is_unicode).case_insensitive(flags.ignores_case);
    parser.build().parse(regex).map_err(|error| explain(&error, written))
}

fn explain(error: &Error, written: &str) -> Diagnostic {
    let (problem, span, help) = match error {
        Error::Parse(error) => (error.kind().to_string(), error.span(), parse_help(error.kind())),
        Error::Translate(error) => {
            let help = matches!(error.kind(), hir::ErrorKind::UnicodeNotAllowed)
                .then_some("byte strings and `(?-u)` have no Unicode; `(?u:…)` turns it on");
            (error.kind().to_string(), error.span(), help)
        }
        _ => return Diagnostic::error(error.to_string()),
    };
    let excerpt = excerpt(written, span.start.offset, span.end.offset);
    let error = Diagnostic::error(format!("invalid regex: {problem}\n{excerpt}"));
    help.into_iter().fold(error, Diagnostic::help)
}

fn parse_help(kind: &ast::ErrorKind) -> Option<&'static str> {
    use ast::ErrorKind::*;
    match kind {
        UnsupportedLookAround => Some("to test what follows a token, use `followed_by = \"…\"`"),
        UnsupportedBackreference => {
            Some("match the start, and find the end in a callback with `bump`")
        }
        GroupUnclosed | GroupUnopened | ClassUnclosed | RepetitionMissing => {
            Some("for the character itself, put `\\` before it, or use `#[token]`")
        }
        _ => None,
    }
}

/// The line of the pattern that has the mistake, with carets under it. On stable Rust a span cannot
/// point into a literal.
fn excerpt(pattern: &str, start: usize, end: usize) -> String {
    let before = pattern[..start].rsplit('\n').next().unwrap_or_default();
    let hidden = before.chars().count().saturating_sub(CONTEXT);
    let before = visible(before.chars().skip(hidden));
    let line = |text: &str| visible(text.chars().take_while(|&c| c != '\n').take(CONTEXT));
    let (from_mistake, mistake) = (line(&pattern[start..]), line(&pattern[start..end]));
    let (blanks, carets) = (before.chars().count(), mistake.chars().count().max(1));
    format!("    {before}{from_mistake}\n    {}{}", " ".repeat(blanks), "^".repeat(carets))
}

fn visible(text: impl Iterator<Item = char>) -> String {
    text.map(|c| if c.is_control() { c.escape_debug().to_string() } else { c.to_string() })
        .collect()
}
