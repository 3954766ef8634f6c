//! Recursive-descent parsers, which ask for tokens in many places and branch on each.

pub mod c;
pub mod json;
mod parser;

pub use parser::Parser;
