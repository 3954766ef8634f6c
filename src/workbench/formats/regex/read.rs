//! Reads a regex in the syntax that was chosen, or else in the one that fits.

use super::doubts;
use super::textbook::{self, Dialect};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::Regex;
use crate::spec::pattern;
use crate::workbench::error::Error;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::reading::{self, is_comment, retyped};
use crate::workbench::notation::regex::Syntax;

/// Reads a source that is one regex. With no syntax given it is in that of lex, unless it has blanks
/// that only a textbook allows.
pub fn read(
    source: &Source,
    syntax: Option<Syntax>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Regex, Error> {
    let text = source.text().strip_suffix('\n').unwrap_or_default();
    reading::read(source, |_| reading::check_length(text, 0))?;
    let mut printed = |dialect| {
        reading::read(source, |_| textbook::parse(Cursor::new(text, 0), dialect, warnings))
    };
    let regex = match syntax {
        Some(Syntax::Plus) => printed(Dialect::Plus)?,
        Some(Syntax::Slash) => printed(Dialect::Slash)?,
        _ => match pattern::parse_alone(source) {
            Ok(regex) => {
                warnings.extend(doubts::printed_sign(text));
                warnings.extend(syntax.is_none().then(|| doubts::plus_for_union(text)).flatten());
                regex
            }
            Err(faults) => {
                let fits = syntax.is_none() && doubts::is_spaced_out(text);
                let regex = fits.then(|| printed(Dialect::Plus).ok()).flatten();
                let regex = regex.ok_or_else(|| Error::invalid(source, faults))?;
                warnings.extend(text.contains('+').then(doubts::taken_as_plus));
                regex
            }
        },
    };
    reading::check_size(source, [(&regex, source.line_around(0))])?;
    Ok(regex)
}

/// Reads the one line of a file that is not blank or a comment.
pub fn in_file(
    source: &Source,
    syntax: Option<Syntax>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Regex, Error> {
    let span = reading::read(source, line)?;
    let placed = |mut found: Diagnostic| {
        for label in &mut found.labels {
            label.span = Span::new(label.span.start + span.start, label.span.end + span.start);
        }
        found
    };
    let mut doubts = Vec::new();
    let regex = read(&retyped(source, &source[span]), syntax, &mut doubts);
    warnings.extend(doubts.into_iter().map(placed));
    regex.map_err(|error| {
        Error::invalid(source, error.diagnostics.into_iter().map(placed).collect())
    })
}

fn line(source: &Source) -> Result<Span, Diagnostic> {
    let all: Vec<_> = Cursor::lines(source)
        .map(|line| line.trimmed())
        .filter(|line| line.peek().is_some())
        .collect();
    let lines: Vec<_> =
        all.iter().filter(|line| all.len() == 1 || !is_comment(line.rest())).collect();
    match lines[..] {
        [] => Err(Diagnostic::error("the file has no regex").at(Span::default())),
        [line] => {
            // A blank after a backslash is part of the regex.
            let is_escaped =
                line.rest().ends_with('\\') && source.text()[line.span().end..].starts_with(' ');
            Ok(Span::new(line.at(), line.span().end + usize::from(is_escaped)))
        }
        [first, second, ..] => {
            Err(Diagnostic::error("a regex takes one line, and this is a second")
                .at(second.span())
                .label(first.span(), "the first"))
        }
    }
}
