//! The user's own Rust: checked with `syn`, and changed as text, so that its layout and comments stay.

mod action;
mod constant;
mod definitions;
mod depth;
mod edits;
mod error;
mod forward;
mod items;
mod links;
mod listing;
mod parse;
mod places;
mod repeatable;
mod shapes;
mod types;

pub use self::action::{Action, Ending, Place};
pub use self::constant::Constant;
pub use self::definitions::Definitions;
pub use self::depth::with_stack_for;
pub use self::error::SyntaxError;
pub use self::items::Items;
pub use self::links::{File, Form, Links, Target};
pub use self::listing::Listing;
pub use self::places::{comment, Places};
pub use self::types::UserType;
