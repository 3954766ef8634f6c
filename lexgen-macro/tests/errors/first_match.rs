#![deny(deprecated)]

use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(first_match)]
pub enum Faulty {
    #[regex("a(?=bc)")]
    Far,
    #[regex("(ab)++")]
    Possessive,
    #[regex("c", priority = 3)]
    Ranked,
    #[regex("d(?!e)", followed_by = "f")]
    Twice,
}

#[derive(Lexer)]
#[lexer(first_match)]
pub enum Hidden {
    #[regex("[a-z]")]
    Letter,
    #[token("if")]
    If,
}

fn main() {}
