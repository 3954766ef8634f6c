//! The run-time half of a derived lexer. It knows tokens and callbacks, and drives the engine.
//!
//! It stands beside the modules `engine` and `automaton`, and takes `Input`, `Mode` and `MODES`
//! from its parent. It never names the enum, which may be out of a module's reach, in a function.
//!
//! Doc comments on items go into every expansion, so only what users call has them.

mod adaptors;
mod ahead;
mod backlog;
mod callback;
mod context;
#[doc(hidden)]
mod convert;
mod cursor;
mod drive;
mod lexer;
#[cfg(not(without = "modes"))]
mod modes;
mod morph;
#[cfg(not(without = "streams"))]
mod stream;

use self::api::*;
use self::callback::{Outcome, Returned, Skipped};
use super::automaton::Dfa;
use super::{engine, Input};
#[cfg(not(without = "modes"))]
use super::{Mode, MODES};

// What the parent exports.
pub mod api {
    pub use super::adaptors::{Spanned, SpannedIter, Triples};
    pub use super::ahead::Checkpoint;
    pub use super::callback::{skip, Filter, FilterResult, Skip};
    pub use super::drive::Rules;
    pub use super::lexer::Lexer;
    #[cfg(not(without = "streams"))]
    pub use super::stream::{Chunks, Stream, StreamError};

    /// A range of bytes in the input.
    pub type Span = core::ops::Range<usize>;
}

// What the impls beside the enum use.
#[doc(hidden)]
pub mod __private {
    #[cfg(not(without = "streams"))]
    pub extern crate std;

    pub use super::callback::Outcome;
    pub use super::convert::{call, for_field, for_skip, for_unit, Settled};
    pub use super::morph::Handover;
}
