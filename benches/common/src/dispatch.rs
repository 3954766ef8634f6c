//! Takes tokens as most parsers do: from a `next` that is not inlined, and into a `match`.

use crate::checksum::Checksum;
use crate::tokens::Token;
use crate::words::{kind, SCRIPT};

const IF: usize = kind(SCRIPT, "if");
const WHILE: usize = kind(SCRIPT, "while");
const END: usize = kind(SCRIPT, "end");
const LET: usize = kind(SCRIPT, "let");
const NAME: usize = SCRIPT.len();
const NUMBER: usize = NAME + 1;

/// Keeps a lexer in memory, and makes each token cost a call.
struct Wrapper<I>(I);

impl<I: Iterator<Item = Token>> Iterator for Wrapper<I> {
    type Item = Token;

    #[inline(never)]
    fn next(&mut self) -> Option<Token> {
        self.0.next()
    }
}

/// Each arm does other work, so that the `match` stays a branch.
#[inline(always)]
pub fn run<'t, I: Iterator<Item = Token>>(pieces: &[&'t str], lexer: impl Fn(&'t str) -> I) -> u64 {
    let mut sum = Checksum::default();
    let (mut depth, mut digits, mut declaration) = (0usize, 0, 0);
    for piece in pieces {
        for (kind, start, end) in Wrapper(lexer(piece)) {
            match kind {
                NAME => sum.add((depth, start, end)),
                NUMBER => digits += end - start,
                IF | WHILE => depth += 1,
                END => depth = depth.saturating_sub(1),
                LET => declaration = start,
                _ => sum.add((kind, declaration, digits)),
            }
        }
    }
    sum.0
}
