//! Tells a comment at the end of a line from terminals that look like its sign.

use std::collections::HashSet;

use crate::diagnostic::{Diagnostic, Span};
use crate::workbench::formats::cursor::Cursor;

const COMMENT_SIGNS: [&str; 3] = ["#", "//", "/*"];

/// How much is looked at: signs in a line, words after a sign, and bytes in a word.
const MAX_SIGNS: usize = 32;
const MAX_WORDS: usize = 8;
const MAX_WORD: usize = 64;

/// Without a comment at the end: a `#`, `//` or `/*` after an alternative and a blank, and then words.
pub fn without_comment<'s>(
    mut line: Cursor<'s>,
    names: &HashSet<&str>,
    warnings: &mut Vec<Diagnostic>,
) -> Cursor<'s> {
    let text = line.rest();
    let is_apart = |&at: &usize| {
        let before = text[..at].trim_end();
        let has_gap =
            before.len() < at || text[at..].starts_with("# ") || text[at..].starts_with("// ");
        has_gap && !before.is_empty() && !before.ends_with(['|', '['])
    };
    let places = text.match_indices(['#', '/']).map(|(at, _)| at).filter(is_apart);
    let signs = places.filter_map(|at| {
        Some((at, COMMENT_SIGNS.into_iter().find(|sign| text[at..].starts_with(sign))?))
    });
    for (at, sign) in signs.take(MAX_SIGNS) {
        if text[..at].rfind('[') > text[..at].rfind(']') {
            continue;
        }
        let after = &text[at + sign.len()..];
        let remark = after.split('|').next().unwrap_or_default();
        let (is_spaced, words) = (after.starts_with([' ', '\t', '#']), remark.split_whitespace());
        let is_prose = |word: &str| {
            let stem = word.char_indices().find(|&(at, _)| names.contains(&word[at..]));
            let stem = stem.map_or(word, |(at, _)| &word[..at]);
            stem.chars().filter(|c| c.is_alphanumeric()).count() >= if is_spaced { 2 } else { 3 }
        };
        if words.clone().take(MAX_WORDS).any(|word| word.len() > MAX_WORD || is_prose(word))
            || (is_spaced && words.count() > 2)
        {
            return line.take(at);
        }
        if !remark.trim().is_empty() && !names.contains(remark.trim()) {
            let span = Span::new(line.at() + at, line.at() + at + sign.len());
            let help = format!(
                "a comment needs a word in it, or a line of its own; \
                 `[{}]` is a terminal beyond doubt",
                &sign[..1]
            );
            warnings.push(
                Diagnostic::warning(format!("`{sign}` is read as a terminal")).at(span).help(help),
            );
            break;
        }
    }
    line
}
