//! The sizes past which a spec is refused. `docs/limits.md` states them for users.

/// The largest spec with all that it includes, in bytes of UTF-8.
pub const MAX_SPEC_BYTES: usize = 4 << 20;

/// How many rules a spec may have.
pub const MAX_RULES: usize = 100_000;

/// How many errors in a spec are looked for.
pub const MAX_ERRORS: usize = 99;

/// How many start conditions a spec may declare.
pub const MAX_CONDITIONS: usize = 10_000;

/// How many rules a spec may have, when each counts once for every condition that it is active in.
pub const MAX_ACTIVE_RULES: usize = 5_000_000;

/// How deeply included files may nest.
pub const MAX_INCLUDE_DEPTH: usize = 32;

/// How many files a spec may include. One that is included twice counts twice.
pub const MAX_INCLUDED_FILES: usize = 1000;
