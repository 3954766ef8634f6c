//! Input that arrives piece by piece, in memory bounded by the longest token.

mod chunks;
mod intake;
mod store;
mod window;

pub use self::chunks::Chunks;
pub use self::intake::Intake;
pub use self::store::Stored;
pub use self::window::{Fault, Window, DEFAULT_MAX_TOKEN};
