//! Reads and writes automata, grammars and regexes as text.

mod cursor;
mod dot;
pub mod gr;
pub mod jff;
mod kind;
pub mod nfa;
pub mod spec;
mod table;
pub mod textbook_regex;
mod xml;

pub use self::kind::FileKind;

use super::error::Error;
use super::limits::MAX_INPUT_SIZE;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::regex::Regex;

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
            let message = format!("with its repeats written out, this passes the workbench's limit of {MAX_INPUT_SIZE} symbols and operators");
            return Err(Error::invalid(source, vec![Diagnostic::error(message).at(span)]));
        }
    }
    Ok(())
}

/// A text that was handed to the library and has no file name.
pub fn unnamed(text: &str) -> Source {
    Source::new("<text>", text)
}
