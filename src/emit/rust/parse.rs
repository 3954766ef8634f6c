//! Runs `syn` on a piece of code, and words its errors.

use super::depth;
use super::error::SyntaxError;
use crate::spec::code::extent::open_bracket;

pub fn parse<T>(code: &str, parser: impl syn::parse::Parser<Output = T>) -> Result<T, SyntaxError> {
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
