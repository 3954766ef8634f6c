//! Why there is no scanner.

use std::fmt;
use std::ops::Range;

use crate::diagnostic::Diagnostic;

/// A faulty rule, or rules that pass a limit. It is shown with the rule, the place and what may help.
///
/// ```
/// let error = lexgen::Scanner::new(["a", "b[z-a]"]).unwrap_err();
/// assert!(error.to_string().starts_with("rule 1, at byte 2: invalid regex"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    rule: Option<usize>,
    span: Option<Range<usize>>,
    report: String,
}

impl Error {
    /// The number of the rule, from 0, if one is to blame.
    ///
    /// ```
    /// assert_eq!(lexgen::Scanner::new(["a", "("]).unwrap_err().rule(), Some(1));
    /// ```
    pub fn rule(&self) -> Option<usize> {
        self.rule
    }

    /// The bytes of that rule's pattern that are to blame. For a spec, the message has lines and columns
    /// instead.
    ///
    /// ```
    /// assert_eq!(lexgen::Scanner::new(["b[z-a]"]).unwrap_err().span(), Some(2..5));
    /// ```
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }

    /// A diagnostic with no place is about the whole pattern, which has this length.
    pub(super) fn in_rule(rule: usize, length: usize, diagnostic: &Diagnostic) -> Error {
        let place = diagnostic.span().map(|span| span.start..span.end);
        let at = place.as_ref().map_or(String::new(), |place| format!(", at byte {}", place.start));
        let report = format!("rule {rule}{at}: {}", diagnostic.text());
        Error { rule: Some(rule), span: place.or(Some(0..length)), report }
    }

    pub(super) fn new(rule: Option<usize>, report: String) -> Error {
        Error { rule, span: None, report }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.report)
    }
}

impl std::error::Error for Error {}
