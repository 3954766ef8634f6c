//! Gives all lexers one type of item, without adding a call to any.

/// A token's kind, start and end. With no padding, it is copied alike for every lexer.
pub type Token = (usize, usize, usize);

/// Tokens as a program would keep them, with 32 bits to a number.
pub type List = Vec<[u32; 3]>;

/// The kind of an error.
pub const ERROR: usize = 0xffff;

/// The [`Token`] for an item of logos or of lexgen, and its span.
#[macro_export]
macro_rules! token {
    ($item:expr, $span:expr) => {{
        let kind = match &$item {
            Ok(token) => token.kind(),
            Err(_) => $crate::tokens::ERROR,
        };
        let span = $span;
        (kind, span.start, span.end)
    }};
}

/// The next [`Token`] of a lexer of logos or of lexgen, or a return of `None`.
#[macro_export]
macro_rules! next_token {
    ($lexer:expr) => {{
        let item = $lexer.next()?;
        $crate::token!(item, $lexer.span())
    }};
}

/// Like `iter::from_fn`, but always inlined, as in a `for` loop over the lexer itself.
#[derive(Clone)]
pub struct Inlined<F>(pub F);

impl<F: FnMut() -> Option<Token>> Iterator for Inlined<F> {
    type Item = Token;

    #[inline(always)]
    fn next(&mut self) -> Option<Token> {
        self.0()
    }
}
