//! The sizes at which the workbench stops. `docs/workbench.md` states them for users.

/// How many moves, cells or parts of regexes a construction may handle for each state allowed.
pub const WORK_PER_STATE: usize = 100;

/// How many cells the table of a DFA may have for each state allowed. Every table that the subset
/// construction makes is within this.
pub const CELLS_PER_STATE: usize = 300;

/// The largest [size](crate::regex::Regex::size) of a regex that is read, or of all rules of a spec.
/// It is below the generator's, since every state here has a name and a row.
pub const MAX_INPUT_SIZE: usize = 300_000;

/// The length in bytes of the longest regex that is written.
pub const MAX_REGEX_LENGTH: usize = 100_000;

/// The length in bytes after which steps and traces are cut off.
pub const MAX_STEPS_LENGTH: usize = 1_000_000;

/// The length in bytes of the longest regex that is shown within a step.
pub const MAX_STEP_REGEX_LENGTH: usize = 2_000;

/// In a file format that lists each symbol, a longer range is written as a range all the same.
pub const MAX_LISTED_RANGE: usize = 256;

/// How many moves a table or a diagram that is read may have, each range of a class counting as one.
pub const MAX_MOVES: usize = 5_000_000;

/// The length in bytes of the longest regex or line of a table that is read.
pub const MAX_LINE_LENGTH: usize = 2_000_000;
