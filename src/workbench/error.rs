//! Why an input was refused, or a conversion stopped.

use std::fmt;
use std::sync::Arc;

use super::limits::MAX_REGEX_LENGTH;
use crate::diagnostic::{Diagnostic, Source};
use crate::limits::MAX_NESTING;

const RAISE_LIMIT: &str = "the limit can be raised with `--max-states`";

/// A faulty input, or a conversion that passed a limit.
///
/// It displays as the command line shows it, with the source line.
///
/// ```
/// use lexgen::workbench::{Automaton, ErrorKind};
///
/// let error = Automaton::from_nfa("1\n0\n0\n0 1 a 7\n").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Invalid);
/// assert_eq!(error.message(), "there is no state 7");
/// assert_eq!((error.line(), error.column()), (Some(4), Some(7)));
/// ```
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    /// At least one of them is an error.
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) source: Option<Arc<Source>>,
}

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read.
    Unreadable,
    /// An input breaks the rules of its format.
    Invalid,
    /// A result, or the work for it, passed a limit.
    TooLarge,
}

impl Error {
    /// What kind of error it is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The headline, without its position.
    pub fn message(&self) -> &str {
        &self.first().message
    }

    /// The line of the input that is at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        Some(self.source.as_ref()?.position(self.first().span()?.start).line)
    }

    /// The column in that line, counted in characters from 1.
    pub fn column(&self) -> Option<usize> {
        Some(self.source.as_ref()?.position(self.first().span()?.start).column)
    }

    fn first(&self) -> &Diagnostic {
        self.diagnostics.iter().find(|found| found.is_error()).unwrap_or(&self.diagnostics[0])
    }

    pub(crate) fn new(kind: ErrorKind, diagnostic: Diagnostic) -> Error {
        Error { kind, diagnostics: vec![diagnostic], source: None }
    }

    pub(crate) fn invalid(source: &Source, diagnostics: Vec<Diagnostic>) -> Error {
        Error { kind: ErrorKind::Invalid, diagnostics, source: Some(Arc::new(source.clone())) }
    }

    pub(crate) fn too_many_states(max_states: usize, culprit: Option<String>) -> Error {
        let message = format!("the DFA is too large for the limit of {max_states} states");
        let mut diagnostic = Diagnostic::error(message).help(RAISE_LIMIT);
        diagnostic
            .notes
            .extend(culprit.map(|rule| format!("most of the growth comes from {rule}")));
        Error::new(ErrorKind::TooLarge, diagnostic)
    }

    pub(crate) fn too_many_subsets(states: usize, max_states: usize) -> Error {
        let message = format!(
            "{states} states have 2^{states} subsets, \
             which is past the limit of {max_states} states"
        );
        let note = "the method `subset` makes only those that some word leads to";
        Error::new(ErrorKind::TooLarge, Diagnostic::error(message).note(note).help(RAISE_LIMIT))
    }

    pub(crate) fn diagram_too_large() -> Error {
        let message = "the diagram has too many states and edges to be laid out";
        let help = "`--format dot` writes it for Graphviz, which takes larger ones";
        Error::new(ErrorKind::TooLarge, Diagnostic::error(message).help(help))
    }

    pub(crate) fn too_much_work(task: &str, max_states: usize) -> Error {
        let message =
            format!("{task} takes more work than the limit of {max_states} states allows");
        Error::new(ErrorKind::TooLarge, Diagnostic::error(message).help(RAISE_LIMIT))
    }

    pub(crate) fn regex_too_large() -> Error {
        let message = format!(
            "the regex passes the limit of {MAX_REGEX_LENGTH} bytes or {MAX_NESTING} levels of nesting"
        );
        let note = "a regex can be exponentially longer than its automaton";
        Error::new(ErrorKind::TooLarge, Diagnostic::error(message).note(note))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let drawn = Diagnostic::render_all(&self.diagnostics, self.source.as_deref(), false);
        f.write_str(&drawn.join("\n\n"))
    }
}

/// The same as `Display`, since this is what `unwrap` and a `main` that returns an error show.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
