#![deny(warnings)]

use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(subpattern spare = "a", skip("rem", ignore(case)))]
pub enum Token {
    #[regex("[a-z]+", priority = 9)]
    Name,
    #[token("if")]
    If,
    #[regex("#.*?")]
    Comment,
    #[regex("[0-4]")]
    Low,
    #[regex("[5-9]")]
    High,
    #[regex("[0-9]")]
    Digit,
    #[regex("a$b")]
    Impossible,
}

#[derive(Lexer)]
#[lexer(deny(unreachable_rule), allow(lazy_end))]
pub enum Levels {
    #[token("+")]
    Plus,
    #[token("+")]
    Add,
    #[regex("-+?")]
    Minus,
}

#[derive(Lexer)]
#[lexer(warn(unmatched_input))]
pub enum Partial {
    #[regex("[^q]")]
    Most,
}

#[derive(Lexer)]
pub enum Tie {
    #[regex("[a-z0-9]+")]
    Word,
    #[regex("[0-9.]+", priority = 2)]
    Number,
    #[regex("[+-]", priority = 2)]
    Apart,
}

#[derive(Lexer)]
pub enum TieOfDefaults {
    #[regex("[a-z]+")]
    Word,
    #[regex("(x|y)[0-9]*")]
    Register,
}

#[derive(Lexer)]
#[lexer(warn(changed_priority))]
pub enum Ported {
    #[regex("[a-z][a-z0-9]+")]
    Word,
    #[regex("[a-f]+", priority = 3)]
    Hex,
}

fn main() {}
