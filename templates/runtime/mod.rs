//! What every lexer needs around the engine, whether it comes from a spec or from an enum: where it
//! stands, what waits to be delivered, lines and columns, and the window on a stream.

pub mod adaptors;
pub mod backlog;
#[cfg(not(without = "bare"))]
pub mod bare;
#[doc(hidden)]
pub mod copies;
pub mod cursor;
#[cfg(not(without = "eof"))]
mod ending;
pub mod front;
#[cfg(not(without = "groups"))]
pub mod groups;
mod lazy;
pub mod lines;
#[cfg(not(without = "derive"))]
pub mod notes;
pub mod peek;
pub mod place;
#[cfg(not(without = "queue"))]
mod queue;
#[cfg(not(without = "buffer"))]
pub mod reads;
pub mod ruler;
pub mod scan;
#[cfg(not(without = "stack"))]
pub mod stack;
#[cfg(not(without = "streams"))]
pub mod stream;
pub mod text;
