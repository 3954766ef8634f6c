//! The regex tree to which every front end lowers its patterns.
//!
//! The tree keeps what the user wrote (`0|1` stays a union), because the workbench shows
//! constructions on it.

mod class;
mod groups;
mod length;
mod look;
mod operation;
mod repeat;
mod tree;

pub use class::Class;
pub use look::{Look, Lookahead, Neighbour};
pub use operation::Operation;
pub use repeat::Repeat;
pub use tree::Regex;
