//! Mermaid, which many sites draw within Markdown.

mod read;
mod write;

pub use read::{is_diagram, read};
pub use write::write;
