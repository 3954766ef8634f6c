//! Where a sweep puts its tokens, and how it finds one by the tables.

use core::ops::Range;

use super::super::engine::outcome::{Found, Numbering, Outcome};

/// How many bytes a sweep looks at together, and so the most tokens that it finds in one go.
pub const WINDOW: usize = 64;

pub trait Sink {
    /// How many more tokens it takes.
    fn room(&self) -> usize;

    /// Takes a match whose span counts from `origin`, unless its rule runs code or there is no room.
    fn push(&mut self, rule: usize, origin: usize, span: Range<usize>) -> bool;

    /// Calls `work` on a local copy, which the compiler need not keep in memory.
    fn in_registers<V>(&mut self, work: impl FnOnce(&mut Self) -> V) -> V;
}

/// Takes what the quick path has found in an input of this length, if it ends by `limit`. Returns that end.
#[inline(always)]
pub fn take_match(
    Found { start, end, outcome }: Found,
    numbering: Numbering,
    (length, limit): (usize, usize),
    sink: &mut impl Sink,
) -> Option<usize> {
    // What ends with the input has to be tied to that end, which a step does.
    if end > limit || end >= length {
        return None;
    }
    match numbering.number(outcome) {
        Some(number) => {
            sink.push(numbering.constant_rule(number)?, start, 0..end - start).then_some(end)
        }
        None => (outcome.0 == Outcome::SKIP.0).then_some(end),
    }
}
