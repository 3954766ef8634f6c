//! What a lexer needs beside its rules: its errors, its input, and the handle that actions use.

mod adaptors;
mod cursor;
mod drive;
#[cfg(not(without = "eof"))]
mod ending;
mod error;
#[cfg(not(without = "main"))]
mod filter;
mod handle;
mod lexer;
mod outcome;
mod source;
#[cfg(not(without = "streams"))]
mod stream;

pub use self::adaptors::{Spanned, Triples};
pub(super) use self::drive::Event;
#[cfg(not(without = "streams"))]
pub use self::engine::stream::Chunks;
pub use self::error::{Error, ErrorKind};
#[cfg(not(without = "main"))]
pub(super) use self::filter::*;
pub use self::handle::Handle;
pub use self::lexer::Lexer;
pub(super) use self::outcome::{emit, fail, stop, Ends, Failure, Outcome};
pub use self::source::{Slice, Source};
#[cfg(not(without = "streams"))]
pub use self::stream::Stream;
#[cfg(test)]
use crate::engine;

/// What the lexer reads.
#[cfg(not(without = "text"))]
pub type Input = str;
/// What the lexer reads.
#[cfg(without = "text")]
pub type Input = [u8];

/// One step of input.
#[cfg(not(without = "text"))]
pub type Symbol = char;
/// One step of input.
#[cfg(without = "text")]
pub type Symbol = u8;

/// Each spec gets its own conditions. These let the library compile and lint the templates.
#[cfg(test)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Initial,
}

#[cfg(test)]
const CONDITIONS: [Condition; 1] = [Condition::Initial];
