//! Lays a minimal DFA out as the flat tables that the engine runs.
//!
//! Each type here owns what its namesake in `templates/` borrows, and the fields are
//! described there.

mod bitmaps;
mod build;
mod byte_dfa;
mod candidates;
mod compact;
mod cuts;
mod endless;
mod lexer;
mod load;
mod machine;
mod numbers;
mod perfect_hash;
mod runs;
mod shortcuts;
mod stand_in;
mod tagged;
mod transitions;
mod words;

pub use self::bitmaps::BitmapTables;
pub use self::build::build;
pub use self::cuts::{cuts, CutTables};
pub use self::lexer::LexerTables;
#[cfg(any(feature = "cli", test, fuzzing))]
pub use self::load::Loaded;
pub use self::machine::MachineTables;
pub use self::numbers::Numbers;
pub use self::runs::RunSet;
pub use self::tagged::{CaptureTables, TaggedTables};
pub use self::transitions::TransitionTables;
pub use self::words::WordTables;
