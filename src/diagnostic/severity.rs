//! Errors, warnings and notes.

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// Nothing is generated.
    Error,
    /// Probably a mistake.
    Warning,
    /// A choice that was made for the user.
    Note,
}
