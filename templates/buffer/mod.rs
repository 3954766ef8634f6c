//! The token buffer: all tokens of an input at once, and again after an edit.
//!
//! A `pass` finds the tokens, by a `sweep` into a `sink` where that pays, and else by the lexer of its `job`.
//! They are kept in `block`s, which `builder` makes and `tokens` holds, with `snapshots` of the user state.
//! `iter` reads them. `edit` replaces some of them, and tells the `change`.

#[cfg(not(without = "unsafe"))]
#[cfg(target_arch = "x86_64")]
pub mod avx2;
#[cfg(not(without = "unsafe"))]
pub mod bitmaps;
mod block;
mod builder;
mod change;
mod debt;
mod edit;
mod iter;
mod job;
#[cfg(not(without = "lanes"))]
mod lanes;
mod pass;
mod run;
mod search;
mod sink;
mod snapshots;
mod state;
mod step;
mod sweep;
mod swept;
mod tokens;

pub use self::change::Change;
pub use self::iter::Iter;
pub use self::snapshots::{Keeper, KeeperOf};
pub use self::state::State;
pub use self::step::Buffered;
pub use self::swept::Swept;
pub use self::tokens::Buffer;
