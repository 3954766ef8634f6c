//! What every construction is given: its limit, and a place for its steps.

use crate::regex::Regex;
use crate::rules::InputKind;
use crate::workbench::algebra::{TermId, Terms};
use crate::workbench::error::Error;
use crate::workbench::limits::{MAX_STEP_REGEX_LENGTH, WORK_PER_STATE};
use crate::workbench::notation::regex::{Binding, Style, Syntax};
use crate::workbench::notation::steps::Steps;

#[derive(Clone, Debug)]
pub struct Work {
    pub max_states: usize,
    pub syntax: Syntax,
    pub steps: Steps,
}

impl Work {
    /// The work that one construction may do. `task` names it in the error.
    pub fn budget(&self, task: &'static str) -> Budget {
        let left = self.max_states.saturating_mul(WORK_PER_STATE);
        Budget { task, max_states: self.max_states, left }
    }

    /// How steps show regexes over this unit.
    pub fn pen(&self, unit: InputKind) -> Pen {
        let max_length = MAX_STEP_REGEX_LENGTH;
        Pen(Style { syntax: self.syntax, unit, for_reading: true, max_length })
    }
}

/// Counts down the moves, cells or parts of regexes that a construction handles.
pub struct Budget {
    task: &'static str,
    max_states: usize,
    left: usize,
}

impl Budget {
    pub fn spend(&mut self, work: usize) -> Result<(), Error> {
        let left = self.left.checked_sub(work);
        self.left = left.ok_or_else(|| Error::too_much_work(self.task, self.max_states))?;
        Ok(())
    }
}

/// Writes regexes within steps, and an ellipsis for one that is too long.
#[derive(Clone, Copy)]
pub struct Pen(Style);

impl Pen {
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
