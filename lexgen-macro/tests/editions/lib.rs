//! The derive in a crate of another edition, below macros that hide those of the standard library.

#![deny(warnings)]

pub mod tokens {
    #![allow(unused_macros)]

    macro_rules! hide {
        ($($name:ident)*) => { $(macro_rules! $name { () => {} })* };
    }

    hide!(assert debug_assert format format_args matches panic thread_local unreachable vec write);

    lexgen_macro::lexer_traits!();

    #[derive(lexgen_macro::Lexer)]
    #[lexer(modes(Inner), skip " ", skip r"/\*(?s:.)*?\*/", tab = 4, skip_bom, display)]
    pub enum Token {
        #[token("if", push = Inner)]
        If,
        #[regex("[a-z]+", |lex| lex.remainder().len(), followed_by = "[a-z]*;")]
        Name(usize),
        #[regex("(?<value>[0-9]+)", not_followed_by = "[é]")]
        Number { value: u8 },
        #[eof]
        End,
    }

    #[derive(lexgen_macro::Lexer)]
    #[lexer(no_std, utf8 = false, forbid_unsafe)]
    pub enum Byte {
        #[token(b"a")]
        A,
    }
}

#[test]
fn it_lexes() {
    use tokens::{Byte, Token, TokenLexer, Tokens};

    fn ends<'s, T: Tokens<'s, Extras = ()>>(text: &'s str) -> Vec<usize> {
        T::lexer(text).spanned().map(|(_, span)| span.end).collect()
    }

    assert_eq!(ends::<Token>("ab; 12"), [2, 3, 6, 6]);
    assert_eq!(Token::lexer_from_reader(&b"ab; 12"[..]).count() + Byte::lexer(b"a").count(), 5);
}
