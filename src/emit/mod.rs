//! Writes Rust source: the engine from `templates/`, the tables, and a spec's own code.

mod branches;
pub mod engine;
pub mod parts;
#[cfg(feature = "build")]
mod rust;
#[cfg(feature = "build")]
pub mod spec;
mod statics;
mod sweeps;
mod tables;
pub mod template;
mod values;
pub mod writer;
