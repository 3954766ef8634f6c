//! JFLAP's `.jff` format for finite automata.

mod read;
mod write;

pub use read::read;

/// How a range starts whose ends are given by number, because XML cannot hold them or they cannot
/// be seen. JFLAP itself has no way to write these.
const NUMBERED_RANGE: &str = r"[\u{";
