//! Collects the diagnostics of one reading.

use std::collections::HashSet;

use super::limits::MAX_ERRORS;
use crate::diagnostic::{Diagnostic, Span};

/// Diagnostics, each only once: a faulty definition is met again wherever it is used.
#[derive(Default)]
pub struct Report {
    diagnostics: Vec<Diagnostic>,
    seen: HashSet<(Option<Span>, String)>,
    errors: usize,
    is_stopped: bool,
}

impl Report {
    pub fn add(&mut self, diagnostic: Diagnostic) {
        // Warnings must leave room for the errors, and may be silenced later.
        let has_room = diagnostic.is_error() || self.diagnostics.len() < 100 * MAX_ERRORS;
        if self.is_stopped || !has_room {
            return;
        }
        if self.seen.insert((diagnostic.span(), diagnostic.message.clone())) {
            self.errors += usize::from(diagnostic.is_error());
            self.diagnostics.push(diagnostic);
        }
        if self.errors == MAX_ERRORS {
            self.stop(Diagnostic::error(format!("stopping after {MAX_ERRORS} errors")));
        }
    }

    /// Adds an error after which reading on would be of no use.
    pub fn stop(&mut self, error: Diagnostic) {
        if !std::mem::replace(&mut self.is_stopped, true) {
            self.errors += 1;
            self.diagnostics.push(error);
        }
    }

    /// Whether the same has been said of the same place.
    pub fn has(&self, diagnostic: &Diagnostic) -> bool {
        self.seen.contains(&(diagnostic.span(), diagnostic.message.clone()))
    }

    pub fn is_stopped(&self) -> bool {
        self.is_stopped
    }

    pub fn errors(&self) -> usize {
        self.errors
    }

    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        self.diagnostics
    }
}
