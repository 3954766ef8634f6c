//! The texts that are lexed.

mod cyrillic;
mod files;
mod input;
mod library;
mod sql;

pub use input::Input;
pub use library::{Library, Source};
