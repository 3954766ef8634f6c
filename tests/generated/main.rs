//! Generates lexers, compiles them with rustc, and runs them.

mod actions;
mod compilers;
mod output;
mod programs;
mod workshop;
