//! The rules of each language, and how they are written for each generator. Every side's build
//! script starts from [`all`], so all of them get the same rules.

pub mod grammar;
mod lexers;
pub mod patterns;
pub mod rule;
pub mod write;

pub use lexers::{all, languages};
