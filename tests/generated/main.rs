//! Generates lexers, compiles them with rustc, and runs them.

mod actions;
#[path = "../common/mod.rs"]
mod common;
mod compilers;
mod output;
mod programs;
mod workshop;
