//! A lexer with every feature in a crate that has neither `std` nor `alloc`.

#![no_std]

use lexgen_macro::Lexer;

/// If the lexer brought in `std`, its handler would clash with this one.
#[cfg(not(any(test, doctest)))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

/// A token of nested lists.
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(no_std, display, modes(List), skip(" ", mode(*)), skip(r"/\*(?s:.)*?\*/"))]
pub enum Token<'s> {
    /// `name`
    #[regex(r"\p{L}+", mode(*))]
    #[regex("[0-9]+", followed_by = "[0-9]*%")]
    Word(&'s str),
    /// `(`
    #[token("(", mode(*), push = List)]
    Open,
    /// Each `!` of a run.
    #[regex("!+", |lex| (1..lex.slice().len()).for_each(|_| lex.emit_prefix(Token::Bang, 1)))]
    Bang,
    /// `#3`, but not before a currency sign.
    #[regex("#(?<number>[0-9])", not_followed_by = r"\p{Sc}")]
    Numbered {
        /// The digit.
        number: u8,
    },
    /// The end of the input.
    #[eof]
    End,
}

#[cfg(test)]
mod tests {
    use super::Token::{self, *};

    fn errors(input: &str) -> usize {
        Token::lexer(input).filter(Result::is_err).count()
    }

    #[test]
    fn it_lexes() {
        let expected = [Ok(Word("año")), Ok(Word("12")), Err(()), Ok(Bang), Ok(Bang), Ok(End)];
        assert!(Token::lexer("año /* */12%!!").eq(expected));
        assert_eq!(Token::lexer("#3").next(), Some(Ok(Numbered { number: 3 })));
    }

    #[test]
    fn the_stack_holds_64_modes() {
        assert_eq!([64, 65].map(|depth| errors(&"(".repeat(depth))), [0, 1]);
    }

    #[test]
    fn a_callback_can_emit_32_tokens() {
        assert_eq!([32, 33].map(|emitted| errors(&"!".repeat(emitted + 1))), [0, 1]);
    }
}
