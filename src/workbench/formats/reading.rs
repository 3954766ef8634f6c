//! What every reader is run by.

use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::Regex;
use crate::workbench::error::Error;
use crate::workbench::limits::{MAX_INPUT_SIZE, MAX_LINE_LENGTH};

/// Runs a reader, and gives its error the text that it points into.
pub fn read<T>(
    source: &Source,
    reader: impl FnOnce(&Source) -> Result<T, Diagnostic>,
) -> Result<T, Error> {
    reader(source).map_err(|fault| Error::invalid(source, vec![fault]))
}

/// Refuses the regex with which these, each with its place, pass the limit on their size together.
pub fn check_size<'r>(
    source: &Source,
    regexes: impl IntoIterator<Item = (&'r Regex, Span)>,
) -> Result<(), Error> {
    let mut size: usize = 0;
    for (regex, span) in regexes {
        size = size.saturating_add(regex.size());
        if size > MAX_INPUT_SIZE {
            let message = format!(
                "with its repeats written out, this passes the workbench's limit \
                 of {MAX_INPUT_SIZE} symbols and operators"
            );
            return Err(Error::invalid(source, vec![Diagnostic::error(message).at(span)]));
        }
    }
    Ok(())
}

/// Refuses a regex or a line that starts at `at` and is too long, before any time is spent on it.
pub fn check_length(text: &str, at: usize) -> Result<(), Diagnostic> {
    let message = || format!("this line is longer than the limit of {MAX_LINE_LENGTH} bytes");
    (text.len() <= MAX_LINE_LENGTH)
        .then_some(())
        .ok_or_else(|| Diagnostic::error(message()).at(at..at))
}

/// A text that was handed to the library and has no file name.
pub fn unnamed(text: &str) -> Source {
    Source::new("<text>", text)
}

/// The source with another text, whose lines stand where they stood.
pub fn retyped(source: &Source, text: &str) -> Source {
    Source::decoded(source.name(), text, source.file(0).encoding)
}

/// The text with each subscript digit as a plain one, so that `q₀` is `q0`.
pub fn plain_digits(text: &str) -> String {
    let plain = |c| ('₀'..='₉').zip('0'..='9').find(|&(low, _)| low == c).map_or(c, |(_, d)| d);
    text.chars().map(plain).collect()
}

/// Whether a line is blank, or a comment that starts with `#` or `//`.
pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.is_empty() || line.starts_with('#') || line.starts_with("//")
}
