//! The sizes at which the workbench stops. `docs/workbench.md` states them for users.

/// How many moves, cells or parts of regexes a construction may handle for each state allowed.
pub const WORK_PER_STATE: usize = 100;

/// The length in bytes of the longest regex that is written.
pub const MAX_REGEX_LENGTH: usize = 100_000;

/// The length in bytes after which steps and traces are cut off.
pub const MAX_STEPS_LENGTH: usize = 1_000_000;

/// The length in bytes of the longest regex that is shown within a step.
pub const MAX_STEP_REGEX_LENGTH: usize = 2_000;

/// In a file format that lists each symbol, a longer range is written as a range all the same.
pub const MAX_LISTED_RANGE: usize = 256;
