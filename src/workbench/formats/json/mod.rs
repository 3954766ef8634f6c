//! Automata, grammars and regexes as JSON.
//!
//! A symbol is a string of one character, a longer string is a class such as `[a-z]`, and `null`
//! is the empty word.

mod read;
mod write;

pub use read::{embedded, read};
pub use write::automaton;
#[cfg(feature = "cli")]
pub use write::{grammar, regex};
