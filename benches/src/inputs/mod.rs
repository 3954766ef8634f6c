//! The texts that are lexed.

mod cyrillic;
mod files;
mod input;
mod library;
mod shapes;
mod sql;

pub use input::Input;
pub use library::{Library, Source};
pub use shapes::Shape;
