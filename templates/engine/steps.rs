//! Counts the bytes that the engine looks at, so that tests can show linear time without a clock.

use std::cell::Cell;

thread_local!(static STEPS: Cell<usize> = const { Cell::new(0) });

pub fn count(steps: usize) {
    STEPS.set(STEPS.get() + steps);
}

/// The count since the last call.
pub fn take() -> usize {
    STEPS.take()
}
