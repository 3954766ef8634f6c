//! The workbench's commands, and the `nfae2nfa` program.

mod answers;
pub mod combine;
pub mod convert;
pub mod equiv;
mod format;
mod goal;
pub mod grade;
mod graphviz;
pub mod hyphens;
mod input;
pub mod matching;
pub mod nfae2nfa;
mod output;
mod settings;
pub mod words;
