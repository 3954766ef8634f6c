//! The lints that are switched off for what lexgen writes.

/// Generated code is not the user's to tidy, and a lexer need not use all of its API.
pub const ALLOWANCES: &str = "\
#[rustfmt::skip]
#[allow(unused, unused_qualifications, unused_results, unreachable_pub)]
#[allow(missing_debug_implementations, missing_copy_implementations)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]";
