//! How steps show regexes.

use crate::regex::Regex;
use crate::rules::InputKind;
use crate::workbench::algebra::{TermId, Terms};
use crate::workbench::limits::MAX_STEP_REGEX_LENGTH;
use crate::workbench::notation::regex::{Binding, Style, Syntax};

/// Writes regexes within steps, and an ellipsis for one that is too long.
#[derive(Clone, Copy)]
pub struct Pen(Style);

impl Pen {
    pub fn new(syntax: Syntax, unit: InputKind, empty: &'static str) -> Pen {
        Pen(Style { syntax, unit, empty, for_reading: true, max_length: MAX_STEP_REGEX_LENGTH })
    }

    pub fn regex(self, regex: &Regex, place: Binding) -> String {
        self.0.write(regex, place).unwrap_or_else(|| "…".to_owned())
    }

    pub fn term(self, terms: &Terms, id: TermId, place: Binding) -> String {
        match terms.size(id) {
            ..=MAX_STEP_REGEX_LENGTH => self.regex(&terms.to_regex(id), place),
            _ => "…".to_owned(),
        }
    }

    /// The sign for union, with a blank on either side.
    pub fn union(self) -> String {
        format!(" {} ", self.0.syntax.union())
    }
}
