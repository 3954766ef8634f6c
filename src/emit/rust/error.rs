//! A fault in the user's Rust.

use std::ops::Range;

/// What is wrong with a piece of code, and at which of its bytes.
#[derive(Debug)]
pub struct SyntaxError {
    pub span: Range<usize>,
    pub message: String,
}
