//! Decides whether a rule for the end of the input is due.

#[derive(Clone, Copy, Default)]
pub struct Ending {
    /// The condition and the depth of its stack when a rule last ran.
    last: Option<(usize, usize)>,
    /// How many rules have run and left the stack no lower. Very many can only be a circle.
    pub runs: usize,
    /// Whether the input is only a part of a text that goes on.
    #[cfg(not(without = "buffer"))]
    pub is_off: bool,
}

impl Ending {
    /// Whether a rule is to run, which it is unless it has just run in the same situation.
    #[inline]
    pub fn is_due(&mut self, condition: usize, depth: usize) -> bool {
        #[cfg(not(without = "buffer"))]
        if self.is_off {
            return false;
        }
        let last = self.last.replace((condition, depth));
        let is_due = last != Some((condition, depth));
        self.runs += usize::from(is_due && last.is_none_or(|(_, before)| before <= depth));
        is_due
    }

    /// Makes the rule due again.
    pub fn repeat(&mut self) {
        self.last = None;
    }
}
