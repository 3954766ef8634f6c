//! `lexgen grade`: compares a class's answers with one key, or with a key for each question.

mod class;
mod command;
mod folders;
mod judge;
mod report;

pub use command::Grade;
