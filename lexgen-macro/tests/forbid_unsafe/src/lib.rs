//! A lexer in a crate that forbids `unsafe`, and every warning too.

#![forbid(unsafe_code, warnings)]
#![deny(clippy::pedantic, rust_2018_idioms, unreachable_pub, unused_qualifications, unused_results)]

use lexgen_macro::Lexer;

/// A token of running text.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(forbid_unsafe, skip r"\s+")]
pub enum Token {
    /// `año`
    #[regex(r"\p{L}+")]
    Word,
    /// `12`
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u32),
}

#[test]
fn it_lexes_short_and_long_input() {
    for count in [1, 50_000] {
        let text = "año 12? ".repeat(count);
        let expected =
            || (0..count).flat_map(|_| [Some(Token::Word), Some(Token::Number(12)), None]);
        assert!(Token::lexer(&text).map(Result::ok).eq(expected()));
        assert!(Token::lexer_from_reader(text.as_bytes()).map(Result::ok).eq(expected()));
    }
}
