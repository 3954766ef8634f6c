//! Flex's patterns: text, to tokens, to tokens with the definitions put in, to a regex tree.

mod all;
#[cfg(feature = "workbench")]
mod alone;
mod atoms;
mod class;
mod count;
mod dialect;
mod errors;
mod escape;
mod expand;
mod foreign;
mod mistakes;
mod opener;
mod parse;
mod sets;
mod token;
mod tokenizer;

pub use self::all::parse_all;
#[cfg(feature = "workbench")]
pub use self::alone::{for_workbench, parse_alone};
pub use self::errors::empty_result;
pub use self::expand::Definition;
pub use self::parse::Pattern;
pub use self::tokenizer::{extent, is_cut_short, name_length, starts_with_end_of_file};
