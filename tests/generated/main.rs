//! Generates lexers, compiles them with rustc, and runs them.

mod actions;
#[path = "../common/mod.rs"]
mod common;
mod compilers;
mod links;
mod output;
mod programs;
mod workshop;
