//! The texts that are lexed.

mod cyrillic;
mod files;
mod input;
mod library;
mod prose;
mod shapes;
mod sql;

pub use input::Input;
pub use library::{Library, Source};
pub use prose::Prose;
pub use shapes::Shape;
