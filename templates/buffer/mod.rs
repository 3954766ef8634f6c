//! The token buffer: all tokens of an input at once, and again after an edit.
//!
//! `fill` finds the tokens, by a `sweep` into a `sink` where that pays, and else by the lexer of its `job`.
//! They are kept in `block`s, which `builder` makes and `tokens` holds. `edit` replaces some of them.

#[cfg(not(without = "unsafe"))]
#[cfg(target_arch = "x86_64")]
pub mod avx2;
#[cfg(not(without = "unsafe"))]
pub mod bitmaps;
mod block;
mod builder;
mod debt;
mod edit;
mod fill;
mod job;
#[cfg(not(without = "lanes"))]
mod lanes;
mod sink;
mod state;
mod step;
mod sweep;
mod swept;
mod tokens;

pub use self::edit::{Change, Stateless};
pub use self::state::State;
pub use self::step::Buffered;
pub use self::swept::Swept;
pub use self::tokens::{Buffer, Iter};
