//! Graphviz's DOT language.

mod read;
mod write;

pub use read::{is_diagram, read};
pub use write::write;
