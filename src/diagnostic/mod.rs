//! Errors, warnings and notes about a source text, and how they are shown.

mod levels;
mod lint;
mod message;
#[cfg(feature = "build")]
mod origins;
#[cfg(feature = "build")]
mod render;
mod severity;
#[cfg(feature = "build")]
mod source;
mod span;
mod wording;

pub use levels::{Level, Levels, LintGroup};
pub use lint::Lint;
pub use message::Diagnostic;
#[cfg(feature = "cli")]
pub use render::is_unprintable;
#[cfg(feature = "build")]
pub use render::printable;
#[cfg(feature = "cli")]
pub use severity::Severity;
#[cfg(feature = "build")]
pub use source::Position;
#[cfg(feature = "build")]
pub use source::Source;
#[cfg(feature = "build")]
pub use span::Span;
#[cfg(feature = "build")]
pub use wording::counted;
pub use wording::{nearest, quoted, quoted_start};
