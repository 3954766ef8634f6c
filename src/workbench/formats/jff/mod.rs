//! JFLAP's `.jff` format, for finite automata, regexes and regular grammars.

mod automaton;
mod label;
mod read;
mod write;

pub use read::read;
#[cfg(feature = "cli")]
pub use write::range_warning;
