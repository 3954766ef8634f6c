//! The derive's front of the run time: its names, and how it calls the user's callbacks.
//!
//! It stands beside the modules `engine`, `runtime` and `automaton`, and takes `Input`, `Mode` and
//! `MODES` from its parent. It never names the enum, which may be out of a module's reach.
//!
//! Doc comments on items go into every expansion, so only what users call has them.

mod ahead;
mod callback;
#[doc(hidden)]
mod convert;
mod drive;
mod extent;
#[cfg(not(without = "groups"))]
mod fields;
mod generic;
#[cfg(not(without = "groups"))]
mod groups;
#[cfg(not(without = "std"))]
#[cfg(panic = "unwind")]
#[path = "unwinding.rs"]
mod interruption;
#[cfg(not(without = "std"))]
#[cfg(not(panic = "unwind"))]
#[path = "aborting.rs"]
mod interruption;
mod lexer;
#[cfg(not(without = "stack"))]
mod modes;
mod morph;
#[cfg(not(without = "streams"))]
mod stream;
#[cfg(not(without = "buffer"))]
mod tokenize;

// What the parent exports.
pub mod api {
    #[cfg(not(without = "buffer"))]
    pub use super::super::buffer::{Buffer, Change, Iter, State};
    pub use super::super::runtime::adaptors::{Spanned, Triples};
    pub use super::ahead::Checkpoint;
    pub use super::callback::{skip, Filter, FilterResult, Skip};
    pub use super::lexer::{Lexer, Rules, Span, SpannedIter};
    #[cfg(not(without = "streams"))]
    pub use super::stream::{Chunks, Stream, StreamError};
}

// What the impls beside the enum use.
#[doc(hidden)]
pub mod __private {
    #[cfg(not(without = "streams"))]
    pub extern crate std;

    #[cfg(not(without = "buffer"))]
    pub use super::super::buffer::{Keeper, KeeperOf};
    #[cfg(not(without = "lookup"))]
    pub use super::super::engine::lookup;
    #[cfg(not(without = "streams"))]
    pub use super::super::runtime::copies::Original;
    #[cfg(not(without = "buffer"))]
    pub use super::super::runtime::copies::Pair;
    pub use super::convert::{call, for_field, for_skip, for_unit};
    pub use super::drive::item;
    #[cfg(not(without = "groups"))]
    pub use super::fields::{field, parsed_field, required};
    #[cfg(not(without = "groups"))]
    pub use super::groups::capture;
    pub use super::lexer::Outcome;
    #[cfg(not(without = "streams"))]
    pub use super::lexer::ReadsAhead;
    pub use super::morph::Key;

    #[cfg(not(without = "text"))]
    pub const NO_TEXT: &str = "";
    #[cfg(without = "text")]
    pub const NO_TEXT: &[u8] = &[];
}
