//! Reads and writes automata, grammars and regexes as text.

mod cursor;
mod dot;
pub mod gr;
pub mod jff;
pub mod nfa;
pub mod spec;
mod table;
pub mod textbook_regex;
mod xml;

use super::error::Error;
use crate::diagnostic::{Diagnostic, Source};

/// Runs a reader, and gives its error the text that it points into.
pub fn read<T>(
    source: &Source,
    reader: impl FnOnce(&Source) -> Result<T, Diagnostic>,
) -> Result<T, Error> {
    reader(source).map_err(|fault| Error::invalid(source, vec![fault]))
}

/// A text that was handed to the library and has no file name.
pub fn unnamed(text: &str) -> Source {
    Source::new("<text>", text)
}
