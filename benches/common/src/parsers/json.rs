//! Parses JSON.

use super::parser::{Parser, END};
use crate::tokens::Token;
use crate::words::{kind, JSON};

const OBJECT: usize = kind(JSON, "{");
const OBJECT_END: usize = kind(JSON, "}");
const ARRAY: usize = kind(JSON, "[");
const ARRAY_END: usize = kind(JSON, "]");
const COMMA: usize = kind(JSON, ",");
const COLON: usize = kind(JSON, ":");
const STRING: usize = JSON.len() + 1;

#[inline]
pub fn file(parser: &mut Parser<impl Iterator<Item = Token>>) {
    value(parser).expect("the input is JSON");
}

#[inline]
fn value(parser: &mut Parser<impl Iterator<Item = Token>>) -> Option<()> {
    let first = parser.advance();
    match first.0 {
        OBJECT if !parser.eat(OBJECT_END) => loop {
            (parser.eat(STRING) && parser.eat(COLON)).then_some(())?;
            value(parser)?;
            if !parser.eat(COMMA) {
                break parser.eat(OBJECT_END).then_some(())?;
            }
        },
        ARRAY if !parser.eat(ARRAY_END) => loop {
            value(parser)?;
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
