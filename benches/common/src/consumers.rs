//! The loops that take tokens. Each calls `lexer` to start on a piece of text.

use std::hint::black_box;

use crate::checksum::Checksum;
use crate::parsers::Parser;
use crate::tokens::{List, Token};

/// Adds the tokens to a checksum.
#[inline(always)]
pub fn sum<'t, I: Iterator<Item = Token>>(pieces: &[&'t str], lexer: impl Fn(&'t str) -> I) -> u64 {
    let mut sum = Checksum::default();
    for piece in pieces {
        for token in lexer(piece) {
            sum.add(token);
        }
    }
    sum.0
}

/// Fills the list anew for each piece, and counts the tokens. The list keeps its room, so that the
/// allocator is not measured.
#[inline(always)]
pub fn fill<'t, I: Iterator<Item = Token>>(
    pieces: &[&'t str],
    list: &mut List,
    lexer: impl Fn(&'t str) -> I,
) -> u64 {
    let mut count = 0;
    for piece in pieces {
        list.clear();
        for (kind, start, end) in lexer(piece) {
            list.push([kind as u32, start as u32, end as u32]);
        }
        count += black_box(list.as_slice()).len() as u64;
    }
    count
}

/// Looks at each token through a clone of the lexer before it takes it.
#[inline(always)]
pub fn peek<'t, I: Iterator<Item = Token> + Clone>(
    pieces: &[&'t str],
    lexer: impl Fn(&'t str) -> I,
) -> u64 {
    let mut sum = Checksum::default();
    for piece in pieces {
        let mut tokens = lexer(piece);
        while let Some(peeked) = tokens.clone().next() {
            sum.add(peeked);
            let Some(taken) = tokens.next() else { break };
            sum.add(taken);
        }
    }
    sum.0
}

/// Gives the tokens to one of the [`parsers`](crate::parsers).
#[inline(always)]
pub fn parse<'t, I: Iterator<Item = Token>>(
    pieces: &[&'t str],
    file: impl Fn(&mut Parser<I>),
    lexer: impl Fn(&'t str) -> I,
) -> u64 {
    let mut sum = 0;
    for piece in pieces {
        let mut parser = Parser::new(lexer(piece));
        file(&mut parser);
        sum ^= parser.digest();
    }
    sum
}
