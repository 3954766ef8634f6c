//! The sizes past which every front end refuses its input. `docs/limits.md` states them for users,
//! with those that only a spec has.

/// How deeply groups, repeats and definitions may nest. Passes over a pattern recurse this deep.
pub const MAX_NESTING: usize = 250;

/// The largest [size](crate::regex::Regex::size) of all patterns together, with definitions and
/// counted repeats written out.
pub const MAX_PATTERN_SIZE: usize = 2_000_000;

/// How many named groups a rule may have.
pub const MAX_GROUPS: usize = 100;

/// How many positions the search for the groups of a rule may have to remember at once.
pub const MAX_REGISTERS: usize = 1024;

/// How many states the subset construction may make, unless the user allows more.
#[cfg(any(feature = "build", test, fuzzing))]
pub const DEFAULT_MAX_STATES: usize = 200_000;
