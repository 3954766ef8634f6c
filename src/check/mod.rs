//! Finds rules that cannot do what their author meant, and proves each finding by an example.
//!
//! The findings here know nothing of how rules were written, so the derive shares them.

mod combinations;
mod examples;
mod hidden;
mod lazy;
mod overlaps;
#[cfg(feature = "build")]
pub mod spec;
mod unmatched;

pub use self::combinations::empty_combination;
pub use self::hidden::{losers, Hider, Loser, Loss};
pub use self::lazy::ends_lazily;
pub use self::overlaps::{overlaps, Overlap};
pub use self::unmatched::{unmatched, Gap};
