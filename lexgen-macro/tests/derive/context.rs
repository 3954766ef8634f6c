//! Rules that depend on where they are, and positions.

use lexgen_macro::Lexer;

use crate::support::assert_items;

#[test]
fn trailing_context_counts_but_is_not_consumed() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[regex("[0-9]+")]
        #[regex("[0-9]+", followed_by = r"\.\.")]
        Integer,
        #[regex(r"[0-9]+\.[0-9]*")]
        Real,
        #[token("..")]
        Range,
        #[regex("a+", followed_by = "a*b")]
        Head,
        #[token("b")]
        B,
    }

    assert_items!(Token, "1. 1..2 1.2", "Real(1.) Integer(1) Range(..) Integer(2) Real(1.2)");
    assert_items!(Token, "aaab", "Head(aaa) B(b)");
}

#[test]
fn anchors_mean_what_they_do_in_the_regex_crate() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\s")]
    enum Token {
        #[regex("^x", priority = 9)]
        Start,
        #[regex("x$", priority = 8)]
        End,
        #[regex("(?m)^x", priority = 7)]
        LineStart,
        #[regex("(?mR)x$", priority = 6)]
        LineEnd,
        #[regex(r"(?-u:\b)x(?-u:\b)", priority = 5)]
        Alone,
        #[token("x")]
        Other,
    }

    assert_items!(
        Token,
        "x x x\r\nxx x",
        "Start(x) Alone(x) LineEnd(x) LineStart(x) Other(x) End(x)"
    );
}

#[test]
fn the_end_of_the_input_is_a_token_once() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Token {
        #[token("a")]
        A,
        #[eof]
        End,
    }

    let mut lexer = Token::lexer("a ").spanned();
    assert_eq!(Vec::from_iter(&mut lexer), [(Ok(Token::A), 0..1), (Ok(Token::End), 2..2)]);
    assert_eq!(lexer.next(), None);
    assert_items!(Token, "", "End()");
    assert_eq!(Vec::from_iter(token::Lexer::new_partial("a")), [Ok(Token::A)]);
}

#[test]
fn lines_and_columns_count_characters_from_one() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s+")]
    enum Token {
        #[regex(r"\w+", |lex| (lex.line(), lex.column()))]
        Word((usize, usize)),
    }

    let places = [(1, 1), (1, 5), (3, 2)].map(|place| Ok(Token::Word(place)));
    assert_eq!(Vec::from_iter(Token::lexer("año b\r\n\n\tc")), places);
    let triples = [Ok((1, Token::Word((1, 2)), 2)), Err(())];
    assert_eq!(Vec::from_iter(Token::lexer(" a?").triples()), triples);
}
