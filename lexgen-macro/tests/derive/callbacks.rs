//! Callbacks are real closures, and can reshape their match.

use std::num::ParseIntError;

use lexgen_macro::Lexer;

use self::token::Lexer;
use crate::support::assert_items;

#[derive(Debug, Default, PartialEq)]
enum Error {
    #[default]
    Unmatched,
    Number,
}

impl From<ParseIntError> for Error {
    fn from(_: ParseIntError) -> Error {
        Error::Number
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = Error, extras = std::collections::HashMap<u8, u8>, skip " ")]
#[lexer(skip("s[0-9]+", |lex| { lex.slice()[1..].parse::<u8>()?; Ok(()) }))]
enum Token {
    #[regex("a[0-9]+", |lex| Ok(lex.slice()[1..].parse::<u8>()? / 2))]
    #[regex("b[0-9]+", |lex| lex.slice()[1..].parse::<u8>().ok()?.checked_sub(1))]
    #[regex("c[0-9]+", |lex: &mut Lexer<'_, Token>| -> Result<u8, ParseIntError> { lex.slice()[1..].parse() })]
    #[regex("d[0-9]+", |lex| lex.slice()[1..].parse())]
    #[regex("e+", |lex| (lex.slice().len() as u8) + 100)]
    #[regex("f+", |lex| { if lex.slice().len() > 1 { return None; } Some(1) })]
    #[regex("g", callback = constant(7))]
    #[regex("h", Self::seven)]
    #[regex("i", token::skip)]
    Byte(u8),
    #[regex("[A-Z]+", |lex| lex.slice().into())]
    Word(String),
}

impl Token {
    fn seven(_: &mut Lexer<Token>) -> u8 {
        7
    }
}

fn constant(value: u8) -> impl Fn(&mut Lexer<Token>) -> u8 {
    move |_| value
}

#[test]
fn closures_have_all_of_rust() {
    let items = |text| Token::lexer(text).collect::<Vec<_>>();
    let bytes = [4, 7, 8, 8, 102, 1, 7, 7].map(|byte| Ok(Token::Byte(byte)));
    assert_eq!(items("a8 b8 c8 d8 ee f g h i s8"), bytes);
    assert_eq!(items("AB"), [Ok(Token::Word("AB".to_owned()))]);
    assert_eq!(items("a999 c999 d999 s999"), [const { Err(Error::Number) }; 4]);
    assert_eq!(items("b999 b0 ff ?"), [const { Err(Error::Unmatched) }; 4]);
}

#[test]
fn text_that_is_given_back_is_scanned_again() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("\n[a-z]", |lex| lex.truncate(1))]
        Break,
        #[regex("(?m)^[a-z]+", priority = 3)]
        First,
        #[regex("[a-z]+")]
        Later,
        #[token("é", |lex| lex.truncate(1))]
        #[token("!", |lex| lex.truncate(5))]
        Other,
        #[token("0", |lex| { lex.truncate(0); token::Skip })]
        Never,
    }

    assert_items!(Token, "ab\ncd!ef", "First(ab) Break(\n) First(cd) Other(!) Later(ef)");
    assert_items!(Token, "éa0b", "ERR(é) Later(a) ERR(0) Later(b)");
}

#[test]
fn one_match_gives_several_tokens() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token(">>", |lex| lex.emit_prefix(Token::Close, 1))]
        Close,
        #[regex("\n *", |lex| { (1..lex.slice().len()).for_each(|_| lex.emit(Token::Indent)); token::Skip })]
        Indent,
        #[token("x!", |lex| { lex.emit_prefix(Token::Close, 1); false })]
        #[token("y", |lex| { lex.emit(Token::Close); lex.bump(1) })]
        Other,
    }

    assert_items!(
        Token,
        ">>\n  \n>>",
        "Close(>) Close(>) Indent(\n  ) Indent(\n  ) Close(>) Close(>)"
    );
    assert_items!(Token, "x!yz>>", "Close(x) ERR(!) Close(y) Other(yz) Close(>) Close(>)");
}

#[test]
#[should_panic = "Invalid Lexer bump"]
fn bumping_into_a_character_panics() {
    Token::lexer("é").bump(1);
}
