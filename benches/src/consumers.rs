//! What takes the tokens: a checksum, or a parser that branches on each.

use crate::contestants::{Json, Language, C};
use crate::Token;

pub trait Consumer: Default {
    fn consume(&mut self, tokens: impl Iterator<Item = Token>);

    /// A number that depends on all that was consumed.
    fn digest(&self) -> u64;
}

/// The same sum as in `flex_driver.c`.
#[derive(Default)]
pub struct Checksum(u64);

impl Checksum {
    #[inline(always)]
    fn add(&mut self, (kind, start, end): Token) {
        let token = kind as u64 ^ (start as u64) << 8 ^ (end as u64) << 32;
        self.0 = self.0.rotate_left(1).wrapping_add(token);
    }

    fn of(tokens: &[Token]) -> u64 {
        let mut sum = Checksum::default();
        sum.consume(tokens.iter().copied());
        sum.0
    }
}

impl Consumer for Checksum {
    #[inline(always)]
    fn consume(&mut self, tokens: impl Iterator<Item = Token>) {
        for token in tokens {
            self.add(token);
        }
    }

    fn digest(&self) -> u64 {
        self.0
    }
}

impl Consumer for Vec<Token> {
    fn consume(&mut self, tokens: impl Iterator<Item = Token>) {
        self.extend(tokens);
    }

    fn digest(&self) -> u64 {
        Checksum::of(self)
    }
}

/// The kind of the token with this text.
const fn kind<L: Language>(text: &str) -> usize {
    let mut kind = 0;
    while !L::LITERALS[kind].as_bytes().eq_ignore_ascii_case(text.as_bytes()) {
        kind += 1;
    }
    kind
}

/// A recursive-descent parser's view: one token of lookahead. Each node that it finds is added to a
/// checksum, since allocating a tree would hide the lexer's share of the time.
struct Parser<'n, I> {
    tokens: I,
    current: Token,
    nodes: &'n mut Checksum,
}

const END: usize = usize::MAX;

impl<'n, I: Iterator<Item = Token>> Parser<'n, I> {
    fn new(tokens: I, nodes: &'n mut Checksum) -> Self {
        let mut parser = Parser { tokens, current: (END, 0, 0), nodes };
        parser.advance();
        parser
    }

    fn advance(&mut self) -> Token {
        let next = self.tokens.next().unwrap_or((END, 0, 0));
        std::mem::replace(&mut self.current, next)
    }

    fn eat(&mut self, kind: usize) -> bool {
        self.current.0 == kind && self.advance().0 == kind
    }

    fn node(&mut self, first: Token) {
        self.nodes.add((first.0, first.1, self.current.1));
    }
}

/// Parses JSON.
#[derive(Default)]
pub struct JsonParser(Checksum);

impl Consumer for JsonParser {
    fn consume(&mut self, tokens: impl Iterator<Item = Token>) {
        json_value(&mut Parser::new(tokens, &mut self.0)).expect("the input is JSON");
    }

    fn digest(&self) -> u64 {
        self.0.digest()
    }
}

fn json_value(parser: &mut Parser<'_, impl Iterator<Item = Token>>) -> Option<()> {
    const OBJECT: usize = kind::<Json>("{");
    const OBJECT_END: usize = kind::<Json>("}");
    const ARRAY: usize = kind::<Json>("[");
    const ARRAY_END: usize = kind::<Json>("]");
    const COMMA: usize = kind::<Json>(",");
    const COLON: usize = kind::<Json>(":");
    const STRING: usize = kind::<Json>("null") + 2;

    let first = parser.advance();
    match first.0 {
        OBJECT if !parser.eat(OBJECT_END) => loop {
            (parser.eat(STRING) && parser.eat(COLON)).then_some(())?;
            json_value(parser)?;
            if !parser.eat(COMMA) {
                break parser.eat(OBJECT_END).then_some(())?;
            }
        },
        ARRAY if !parser.eat(ARRAY_END) => loop {
            json_value(parser)?;
            if !parser.eat(COMMA) {
                break parser.eat(ARRAY_END).then_some(())?;
            }
        },
        OBJECT_END | ARRAY_END | COMMA | COLON | END => return None,
        _ => {}
    }
    parser.node(first);
    Some(())
}

/// Parses C into statements, blocks, brackets and operands. It takes source that is not preprocessed,
/// so it lets anything pass.
#[derive(Default)]
pub struct CParser(Checksum);

impl Consumer for CParser {
    fn consume(&mut self, tokens: impl Iterator<Item = Token>) {
        let parser = &mut Parser::new(tokens, &mut self.0);
        while parser.current.0 != END {
            c_statement(parser);
            parser.eat(c::BLOCK_END);
        }
    }

    fn digest(&self) -> u64 {
        self.0.digest()
    }
}

mod c {
    use super::{kind, C};

    pub const BLOCK: usize = kind::<C>("{");
    pub const BLOCK_END: usize = kind::<C>("}");
    pub const ROUND: usize = kind::<C>("(");
    pub const ROUND_END: usize = kind::<C>(")");
    pub const SQUARE: usize = kind::<C>("[");
    pub const SQUARE_END: usize = kind::<C>("]");
    pub const SEMICOLON: usize = kind::<C>(";");
    pub const IF: usize = kind::<C>("if");
    pub const ELSE: usize = kind::<C>("else");
    pub const FOR: usize = kind::<C>("for");
    pub const WHILE: usize = kind::<C>("while");
    pub const SWITCH: usize = kind::<C>("switch");
    pub const NAME: usize = kind::<C>("#") + 1;
}

fn c_statement(parser: &mut Parser<'_, impl Iterator<Item = Token>>) {
    let first = parser.current;
    match first.0 {
        c::BLOCK => {
            parser.advance();
            while !parser.eat(c::BLOCK_END) && parser.current.0 != END {
                c_statement(parser);
            }
        }
        c::IF | c::FOR | c::WHILE | c::SWITCH => {
            parser.advance();
            if parser.eat(c::ROUND) {
                c_bracketed(parser);
                c_statement(parser);
            }
            if first.0 == c::IF && parser.eat(c::ELSE) {
                c_statement(parser);
            }
        }
        _ => {
            c_operands(parser);
            if !matches!(parser.current.0, c::BLOCK | c::BLOCK_END) {
                parser.advance();
            }
        }
    }
    parser.node(first);
}

fn c_bracketed(parser: &mut Parser<'_, impl Iterator<Item = Token>>) {
    c_operands(parser);
    while parser.eat(c::SEMICOLON) {
        c_operands(parser);
    }
    if matches!(parser.current.0, c::ROUND_END | c::SQUARE_END) {
        parser.advance();
    }
}

fn c_operands(parser: &mut Parser<'_, impl Iterator<Item = Token>>) {
    loop {
        let first = parser.current;
        match first.0 {
            c::BLOCK | c::BLOCK_END | c::ROUND_END | c::SQUARE_END | c::SEMICOLON | END => return,
            c::ROUND | c::SQUARE => {
                parser.advance();
                c_bracketed(parser);
                parser.node(first);
            }
            c::NAME.. => {
                parser.advance();
                parser.node(first);
            }
            _ => drop(parser.advance()),
        }
    }
}
