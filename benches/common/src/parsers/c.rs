//! Parses C into statements, blocks, brackets and operands. It takes source that is not
//! preprocessed, so it lets anything pass.

use super::parser::{Parser, END};
use crate::tokens::Token;
use crate::words::{kind, C};

const BLOCK: usize = kind(C, "{");
const BLOCK_END: usize = kind(C, "}");
const ROUND: usize = kind(C, "(");
const ROUND_END: usize = kind(C, ")");
const SQUARE: usize = kind(C, "[");
const SQUARE_END: usize = kind(C, "]");
const SEMICOLON: usize = kind(C, ";");
const IF: usize = kind(C, "if");
const ELSE: usize = kind(C, "else");
const FOR: usize = kind(C, "for");
const WHILE: usize = kind(C, "while");
const SWITCH: usize = kind(C, "switch");
const NAME: usize = C.len();

#[inline]
pub fn file(parser: &mut Parser<impl Iterator<Item = Token>>) {
    while parser.current.0 != END {
        statement(parser);
        parser.eat(BLOCK_END);
    }
}

#[inline]
fn statement(parser: &mut Parser<impl Iterator<Item = Token>>) {
    let first = parser.current;
    match first.0 {
        BLOCK => {
            parser.advance();
            while !parser.eat(BLOCK_END) && parser.current.0 != END {
                statement(parser);
            }
        }
        IF | FOR | WHILE | SWITCH => {
            parser.advance();
            if parser.eat(ROUND) {
                bracketed(parser);
                statement(parser);
            }
            if first.0 == IF && parser.eat(ELSE) {
                statement(parser);
            }
        }
        _ => {
            operands(parser);
            if !matches!(parser.current.0, BLOCK | BLOCK_END) {
                parser.advance();
            }
        }
    }
    parser.node(first);
}

#[inline]
fn bracketed(parser: &mut Parser<impl Iterator<Item = Token>>) {
    operands(parser);
    while parser.eat(SEMICOLON) {
        operands(parser);
    }
    if matches!(parser.current.0, ROUND_END | SQUARE_END) {
        parser.advance();
    }
}

#[inline]
fn operands(parser: &mut Parser<impl Iterator<Item = Token>>) {
    loop {
        let first = parser.current;
        match first.0 {
            BLOCK | BLOCK_END | ROUND_END | SQUARE_END | SEMICOLON | END => return,
            ROUND | SQUARE => {
                parser.advance();
                bracketed(parser);
                parser.node(first);
            }
            NAME.. => {
                parser.advance();
                parser.node(first);
            }
            _ => drop(parser.advance()),
        }
    }
}
