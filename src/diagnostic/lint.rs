//! The named warnings.

use super::Severity;

/// A kind of warning, which can be silenced or made an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lint {
    UnreachableRule,
}

impl Lint {
    pub(super) fn severity(self) -> Severity {
        Severity::Warning
    }
}
