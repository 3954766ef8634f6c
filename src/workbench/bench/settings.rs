//! The workbench itself, and what can be set on it.

use crate::limits::DEFAULT_MAX_STATES;
use crate::workbench::constructions::work::Work;
use crate::workbench::notation::regex::Syntax;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::{EmptySign, Lang};

/// Runs constructions, and keeps the steps that they took if it is asked to.
///
/// Each method takes a language in any form, and first goes through the earlier stages by their
/// default methods. To choose those too, feed one result to the next call:
///
/// ```
/// use lexgen::workbench::{DfaMethod, EnfaMethod, Expression, Syntax, Workbench};
///
/// let regex = Expression::parse("(a/b)*a", Syntax::Slash)?;
/// let mut bench = Workbench::new();
/// let enfa = bench.enfa(&regex.into(), EnfaMethod::Compact)?;
/// let dfa = bench.dfa(&enfa.into(), DfaMethod::Subset)?;
/// assert_eq!(dfa.state_count(), 3);
/// # Ok::<(), lexgen::workbench::Error>(())
/// ```
///
/// # Errors
///
/// A method fails only with [`ErrorKind::TooLarge`](crate::workbench::ErrorKind::TooLarge), when it passes a
/// limit.
#[derive(Clone, Debug)]
pub struct Workbench {
    pub(crate) work: Work,
}

impl Default for Workbench {
    fn default() -> Workbench {
        Workbench::new()
    }
}

impl Workbench {
    /// A workbench that keeps no steps, writes regexes for lex, and has the default limit.
    pub fn new() -> Workbench {
        let (syntax, steps) = (Syntax::default(), Steps::default());
        Workbench { work: Work { max_states: DEFAULT_MAX_STATES, syntax, steps } }
    }

    /// Sets whether steps are kept for [`take_steps`](Workbench::take_steps).
    #[must_use]
    pub fn show_steps(mut self, show: bool) -> Workbench {
        self.work.steps.set_enabled(show);
        self
    }

    /// Sets how regexes are written, in results and in steps.
    #[must_use]
    pub fn syntax(mut self, syntax: Syntax) -> Workbench {
        self.work.syntax = syntax;
        self
    }

    /// Sets the human language of the steps, and of the few words in tables, diagrams and pages.
    #[must_use]
    pub fn lang(mut self, lang: Lang) -> Workbench {
        self.work.steps.wording.lang = lang;
        self
    }

    /// Sets the sign of the empty word in steps, in regexes and in what [`write`](Workbench::write)
    /// gives.
    #[must_use]
    pub fn empty_sign(mut self, sign: EmptySign) -> Workbench {
        self.work.steps.wording.sign = sign;
        self
    }

    /// Sets how many states a DFA may have. The work allowed for other constructions grows with it.
    #[must_use]
    pub fn max_states(mut self, max_states: usize) -> Workbench {
        self.work.max_states = max_states;
        self
    }

    /// The worked solution of all that was run since the last call. Its wording may change.
    pub fn take_steps(&mut self) -> String {
        self.work.steps.take()
    }

    /// A workbench with the same settings that keeps no steps.
    pub(crate) fn quiet(&self) -> Workbench {
        Workbench { work: self.work.quiet() }
    }
}
