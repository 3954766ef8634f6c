//! `lexgen grade`: compares a class's answers with one key.

mod command;
mod folders;
mod report;

pub use command::Grade;
