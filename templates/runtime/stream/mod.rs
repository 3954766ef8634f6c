//! Input that arrives piece by piece, in memory bounded by the longest token.

mod chunks;
mod intake;
mod moves;
mod store;
mod window;

pub use self::chunks::Chunks;
pub use self::intake::Intake;
#[cfg(not(without = "includes"))]
pub use self::moves::Bookmark;
pub use self::store::Stored;
pub use self::window::{Fault, Flow, Window};
