//! Says what is wrong with a pattern, and where.

use std::ops::Range;

use regex_syntax::{ast, hir};

use crate::diagnostic::Diagnostic;

/// How many characters of a long pattern are shown on either side of a mistake.
const CONTEXT: usize = 40;

pub fn bytes(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// An error at some bytes of a pattern, which its message shows.
pub fn fault(problem: &str, pattern: &str, place: Range<usize>) -> Diagnostic {
    let excerpt = excerpt(pattern, place.start, place.end);
    Diagnostic::error(format!("{problem}\n{excerpt}")).at(place)
}

pub fn of_syntax(error: &ast::Error, pattern: &str) -> Diagnostic {
    use ast::ErrorKind::*;
    let place = bytes(error.span());
    let fault = fault(&format!("invalid regex: {}", error.kind()), pattern, place.clone());
    let help = match error.kind() {
        UnsupportedLookAround if pattern[place].contains('<') => "only `^` and ASCII's `\\b` can look behind",
        UnsupportedLookAround => {
            "`first_match` has look-aheads; in the derive, so have `followed_by = \"…\"` and `not_followed_by = \"[…]\"`"
        }
        GroupNameDuplicate { .. } => "too many groups share names here; split the rule in two",
        UnsupportedBackreference => "in the derive, match the start, and find the end in a callback with `bump`",
        GroupUnclosed | GroupUnopened | ClassUnclosed | RepetitionMissing => {
            "for the character itself, put `\\` before it; the derive also has `#[token]`"
        }
        _ => return fault,
    };
    fault.help(help)
}

pub fn of_meaning(error: &hir::Error, pattern: &str) -> Diagnostic {
    let fault = fault(&format!("invalid regex: {}", error.kind()), pattern, bytes(error.span()));
    match error.kind() {
        hir::ErrorKind::UnicodeNotAllowed => {
            fault.help("byte strings and `(?-u)` have no Unicode; `(?u:…)` turns it on")
        }
        hir::ErrorKind::InvalidUtf8 => {
            fault.help("to scan bytes, set `utf8 = false` in the derive, or `bytes` in a scanner")
        }
        _ => fault,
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
