//! The user's own Rust: checked with `syn`, and changed as text, so that its layout and comments stay.

mod action;
mod depth;
mod edits;
mod error;
mod items;
mod listing;
mod parse;
mod places;
mod shapes;
mod types;

pub use self::action::{Action, Ending, Place};
pub use self::depth::with_stack_for;
pub use self::error::SyntaxError;
pub use self::items::Items;
pub use self::listing::Listing;
pub use self::places::{comment, Places};
pub use self::types::UserType;
