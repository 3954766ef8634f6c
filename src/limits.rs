//! The sizes past which input is refused. `docs/limits.md` states them for users.

/// How deeply groups, repeats and definitions may nest. Passes over a pattern recurse this deep.
pub const MAX_NESTING: usize = 250;

/// The largest [size](crate::regex::Regex::size) of all patterns together, with definitions and
/// counted repeats written out.
pub const MAX_PATTERN_SIZE: usize = 2_000_000;

/// How many states the subset construction may make, unless the user allows more.
#[cfg(any(feature = "build", test, fuzzing))]
pub const DEFAULT_MAX_STATES: usize = 200_000;

/// The largest file that is decoded as a spec or an automaton, in bytes.
#[cfg(feature = "build")]
pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// The largest spec, in bytes of UTF-8.
#[cfg(feature = "build")]
pub const MAX_SPEC_BYTES: usize = 4 << 20;

/// How many rules a spec may have.
#[cfg(feature = "build")]
pub const MAX_RULES: usize = 100_000;

/// How many errors in a spec are looked for.
#[cfg(feature = "build")]
pub const MAX_ERRORS: usize = 99;

/// How many start conditions a spec may declare.
#[cfg(feature = "build")]
pub const MAX_CONDITIONS: usize = 10_000;

/// How many rules a spec may have, when each counts once for every condition that it is active in.
#[cfg(feature = "build")]
pub const MAX_ACTIVE_RULES: usize = 5_000_000;
