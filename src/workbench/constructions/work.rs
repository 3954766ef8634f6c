//! What every construction is given: its limit, and a place for its steps.

use super::pen::Pen;
use crate::rules::InputKind;
use crate::workbench::error::Error;
use crate::workbench::limits::{CELLS_PER_STATE, WORK_PER_STATE};
use crate::workbench::notation::regex::Syntax;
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

    /// How many rows of this width the table of a DFA may have.
    pub fn max_rows(&self, width: usize) -> usize {
        self.max_states.saturating_mul(CELLS_PER_STATE) / width.max(1)
    }

    /// How steps show regexes over this unit.
    pub fn pen(&self, unit: InputKind) -> Pen {
        Pen::new(self.syntax, unit, self.steps.wording.empty())
    }

    /// The same settings, with no steps wanted.
    pub fn quiet(&self) -> Work {
        Work { steps: self.steps.unwanted(), ..*self }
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
