//! Reads patterns in the syntax of the `regex` crate, for the derive and for a scanner.
//!
//! [`parse`] has `regex-syntax` read one, and [`lower`] turns its tree into that of the pipeline.

mod ascii_case;
#[cfg(feature = "scanner")]
mod cost;
mod errors;
mod lower;
mod marks;
mod names;
mod syntax;

#[cfg(feature = "scanner")]
pub use self::cost::cost;
pub use self::lower::{check_groups, class, lookahead, lower, Context};
pub use self::syntax::{classes, parse, Flags, Folding};
