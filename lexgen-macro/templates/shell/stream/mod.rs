//! The lexer for input that arrives piece by piece.

mod callbacks;
mod chunks;
mod drive;
mod error;
#[cfg(not(without = "groups"))]
mod groups;
mod lent;
mod lexer;

pub use self::chunks::Chunks;
pub use self::error::StreamError;
pub use self::lexer::Stream;
