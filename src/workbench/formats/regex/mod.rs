//! Reads regexes: in the textbook syntaxes, in that of lex, and from a file.

mod doubts;
mod read;
pub mod textbook;

pub use read::{in_file, read};
