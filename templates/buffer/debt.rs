//! Tells when the exceptions in a sweep have come too thick for it to pay.

/// Each exception takes `COST` items to make up for. The sweep may be behind by `LIMIT` of them.
#[derive(Default)]
pub struct Debt<const COST: usize, const LIMIT: usize> {
    /// The count of items at which it will have made up for all.
    due: usize,
}

impl<const COST: usize, const LIMIT: usize> Debt<COST, LIMIT> {
    /// Notes an exception after `count` items. Returns whether the sweep may go on.
    #[inline(always)]
    pub fn add(&mut self, count: usize) -> bool {
        self.due = self.due.max(count) + COST;
        self.due <= count + LIMIT
    }
}
