//! Writes Rust source: the engine from `templates/`, the tables, and a spec's own code.

pub mod engine;
pub mod parts;
mod tables;
pub mod template;
pub mod writer;
