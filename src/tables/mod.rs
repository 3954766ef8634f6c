//! Lays a minimal DFA out as the flat tables that the engine runs.
//!
//! Each type here owns what its namesake in `templates/` borrows, and the fields are
//! described there.

mod build;
mod byte_dfa;
mod candidates;
mod compact;
mod cuts;
mod endless;
mod lexer;
mod load;
mod lookaheads;
mod machine;
mod numbers;
pub mod outcomes;
pub mod perfect_hash;
mod ranges;
mod stand_in;
mod tagged;
mod transitions;

pub use self::build::build;
pub use self::byte_dfa::ByteDfa;
pub use self::cuts::{cuts, CutTables};
pub use self::lexer::LexerTables;
#[cfg(any(feature = "scanner", test, fuzzing))]
pub use self::load::Loaded;
pub use self::machine::MachineTables;
pub use self::numbers::Numbers;
pub use self::ranges::RunSet;
pub use self::tagged::{CaptureTables, TaggedTables};
pub use self::transitions::TransitionTables;
