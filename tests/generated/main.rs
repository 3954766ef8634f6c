//! Generates lexers, compiles them with rustc, and runs them.

mod actions;
mod docs;
mod output;
mod programs;
mod workshop;
