//! The `.gr` format: lines such as `X := Z0 | Y0 | 0 | 1`, alone or with the tuple of the grammar.
//!
//! `tuple` takes away what is said around the productions, `statements` finds each left and right
//! side, `alternatives` reads the right sides, and `productions` sees that they are linear.

mod alternatives;
mod comments;
mod doubts;
pub mod productions;
mod read;
pub mod statements;
pub mod tuple;
mod write;

pub use read::read;
#[cfg(feature = "cli")]
pub use write::text;
pub use write::Writer;
