//! Writes grammars as the source of a side, which is a crate with one generator's lexers.

mod buffers;
pub mod derived;
mod iterators;
pub mod side;
pub mod spec;
mod token_enum;
