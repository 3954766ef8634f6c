//! A parser's view of its lexer: one token of lookahead.

use crate::checksum::Checksum;
use crate::tokens::Token;

/// The kind of the token after the last.
pub(super) const END: usize = usize::MAX;

/// Each node is added to a checksum, since allocating a tree would hide the lexer's share of the time.
pub struct Parser<I> {
    tokens: I,
    pub(super) current: Token,
    nodes: Checksum,
}

impl<I: Iterator<Item = Token>> Parser<I> {
    #[inline]
    pub(crate) fn new(tokens: I) -> Self {
        let mut parser = Parser { tokens, current: (END, 0, 0), nodes: Checksum::default() };
        parser.advance();
        parser
    }

    pub(crate) fn digest(&self) -> u64 {
        self.nodes.0
    }

    #[inline]
    pub(super) fn advance(&mut self) -> Token {
        let next = self.tokens.next().unwrap_or((END, 0, 0));
        std::mem::replace(&mut self.current, next)
    }

    #[inline]
    pub(super) fn eat(&mut self, kind: usize) -> bool {
        self.current.0 == kind && self.advance().0 == kind
    }

    #[inline]
    pub(super) fn node(&mut self, first: Token) {
        self.nodes.add((first.0, first.1, self.current.1));
    }
}
