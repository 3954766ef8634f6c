//! The levels that users give to warnings.

use super::lint::Lint;
use super::message::Diagnostic;
use super::severity::Severity;
use super::wording::nearest;

/// What becomes of a warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// It is not shown.
    Allow,
    /// It is shown.
    Warn,
    /// It is an error.
    Deny,
}

/// What a level is given to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LintGroup {
    /// One warning, by its name.
    One(Lint),
    /// `warnings`: all that would be shown as warnings.
    Warnings,
}

impl std::str::FromStr for LintGroup {
    type Err = String;

    fn from_str(name: &str) -> Result<LintGroup, String> {
        let name = name.replace('_', "-");
        if name == "warnings" {
            return Ok(LintGroup::Warnings);
        }
        let found = Lint::ALL.iter().find(|lint| lint.name() == name);
        found.map(|&lint| LintGroup::One(lint)).ok_or_else(|| {
            let names: Vec<_> = Lint::ALL.iter().map(|l| l.name()).chain(["warnings"]).collect();
            match nearest(&name, names.iter().copied()) {
                Some(meant) => format!("no warning is named `{name}`; did you mean `{meant}`?"),
                None => format!("no warning is named `{name}`; there are {}", names.join(", ")),
            }
        })
    }
}

/// The levels that the user has set. Of two for one name the later holds, and a warning's own level
/// goes before that of `warnings`.
#[derive(Clone, Debug, Default)]
pub struct Levels(Vec<(LintGroup, Level)>);

impl Levels {
    /// Gives a level to a warning, or to all.
    pub fn set(&mut self, group: LintGroup, level: Level) {
        self.0.push((group, level));
    }

    /// These levels, and after them all that `stronger` has set.
    #[cfg(feature = "build")]
    pub fn overridden_by(&self, stronger: &Levels) -> Levels {
        Levels([&self.0[..], &stronger.0].concat())
    }

    fn of(&self, group: LintGroup) -> Option<Level> {
        self.0.iter().rev().find(|(set, _)| *set == group).map(|&(_, level)| level)
    }

    /// Whether the user has asked for this warning by name.
    pub fn requests(&self, lint: Lint) -> bool {
        matches!(self.of(LintGroup::One(lint)), Some(Level::Warn | Level::Deny))
    }

    /// The diagnostic as it is to be shown, if at all.
    pub fn apply(&self, mut diagnostic: Diagnostic) -> Option<Diagnostic> {
        let Some(lint) = diagnostic.lint else { return Some(diagnostic) };
        let general = self.of(LintGroup::Warnings);
        let level = match self.of(LintGroup::One(lint)) {
            Some(Level::Warn) if general == Some(Level::Deny) => general,
            None if diagnostic.severity == Severity::Note => general.filter(|&l| l == Level::Allow),
            own => own.or(general),
        };
        diagnostic.severity = match level {
            Some(Level::Allow) => return None,
            Some(Level::Warn) => Severity::Warning,
            Some(Level::Deny) => Severity::Error,
            None => diagnostic.severity,
        };
        Some(diagnostic)
    }
}
