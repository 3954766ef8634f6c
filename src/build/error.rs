//! Why a [`Builder`](super::Builder) made no lexer.

use std::fmt;

use crate::diagnostic::{Diagnostic, Source};

/// A faulty spec, or a file that could not be read or written.
///
/// It is shown as the `lexgen` program would show it, with every error and its source line. `Debug`
/// shows the same, so that `?` in `main` and `unwrap` both give a readable report.
#[derive(Clone)]
pub struct Error {
    report: String,
}

impl Error {
    pub(super) fn new(source: Option<&Source>, diagnostics: &[Diagnostic]) -> Error {
        Error { report: Diagnostic::render_all(diagnostics, source, false).join("\n\n") }
    }

    pub(super) fn of(diagnostic: Diagnostic) -> Error {
        Error::new(None, &[diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.report)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}\n")
    }
}

impl std::error::Error for Error {}
