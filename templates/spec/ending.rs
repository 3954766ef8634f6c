//! Decides whether an `<<EOF>>` rule is due.

/// How often `<<EOF>>` rules may run at one end before that counts as a loop.
const MAX_RUNS: usize = 100_000;

#[derive(Clone, Default)]
pub struct Ending {
    /// The condition and the depth of its stack when a rule last ran.
    last: Option<(usize, usize)>,
    runs: usize,
}

impl Ending {
    /// Whether a rule is to run, which it is unless it has just run in the same situation.
    pub fn is_due(&mut self, condition: usize, depth: usize) -> bool {
        let last = self.last.replace((condition, depth));
        // Unwinding the stack is no loop, however deep it is.
        self.runs += usize::from(!matches!(last, Some((_, before)) if depth < before));
        last != Some((condition, depth))
    }

    pub fn is_stuck(&self) -> bool {
        self.runs > MAX_RUNS
    }

    pub fn repeat(&mut self) {
        self.last = None;
    }
}
