//! The plane of a run: the symbols of a word along one axis, the states along the other, and every
//! path that the automaton can take.

mod picture;
mod plane;
mod text;

pub use picture::picture;
pub use plane::Plane;
pub use text::text;
