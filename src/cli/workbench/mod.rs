//! The workbench's commands, and the `nfae2nfa` program.

pub mod convert;
pub mod equiv;
mod goal;
mod graphviz;
mod input;
pub mod matching;
pub mod nfae2nfa;
