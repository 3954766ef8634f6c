//! The diagnostics that several steps give.

use crate::diagnostic::{Diagnostic, Lint, Span};
use crate::limits::{MAX_NESTING, MAX_PATTERN_SIZE};

/// The warning for an operator that leaves nothing.
pub fn empty_result(operator: Span) -> Diagnostic {
    Diagnostic::lint(Lint::EmptyResult, "the result of this operator is empty")
        .label(operator, "no text matches it")
        .help("`{-}` keeps what only its left side matches, and `{&}` what both sides match")
}

pub fn too_large(rule: Span) -> Diagnostic {
    Diagnostic::error("this rule makes the patterns too large").at(rule).note(format!(
        "with definitions and counts written out, they may have {MAX_PATTERN_SIZE} parts in all"
    ))
}

pub fn too_deep(span: Span) -> Diagnostic {
    let message =
        format!("groups, repeats and definitions nest deeper than the limit of {MAX_NESTING}");
    Diagnostic::error(message).at(span)
}
