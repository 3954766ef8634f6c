//! The user's own Rust: checked with `syn`, and changed as text, so that its layout and comments stay.

mod action;
mod depth;
mod edits;
mod items;
mod listing;
mod places;
mod shapes;
mod types;

use std::ops::Range;

pub use self::action::{Action, Ending, Place};
pub use self::depth::with_stack_for;
pub use self::items::Items;
pub use self::listing::Listing;
pub use self::places::{comment, Places};
pub use self::types::UserType;
use crate::spec::code::extent::open_bracket;

/// What is wrong with a piece of code, and at which of its bytes.
#[derive(Debug)]
pub struct SyntaxError {
    pub span: Range<usize>,
    pub message: String,
}

fn parse<T>(code: &str, parser: impl syn::parse::Parser<Output = T>) -> Result<T, SyntaxError> {
    let tokens: proc_macro2::TokenStream =
        code.parse().map_err(|error: proc_macro2::LexError| {
            let mut start = error.span().byte_range().start.min(code.len());
            if code[start..].starts_with('}') {
                start = open_bracket(&code[..start]).unwrap_or(start);
            }
            let message = match code[start..].chars().next() {
                Some('(' | '[' | '{') => "this bracket is never closed",
                Some(')' | ']' | '}') => "this bracket closes nothing",
                Some('"') => "this string is never closed, or has an escape that Rust lacks",
                _ => "no Rust token starts like this",
            };
            let length = code[start..].chars().next().map_or(0, char::len_utf8);
            SyntaxError { span: start..start + length, message: message.to_owned() }
        })?;
    depth::check(&tokens)?;
    parser.parse2(tokens).map_err(|error| {
        // An error at the end of the code has no span of its own.
        let end = code.trim_end().len();
        let span = Some(error.span().byte_range()).filter(|span| span.end > 0);
        SyntaxError { span: span.unwrap_or(end..end), message: error.to_string() }
    })
}
