use lexgen_macro::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \t\n]+")]
enum Token<'s> {
    #[token("let")]
    Let,
    #[regex(r"[a-z]+")]
    Name(&'s str),
    #[regex(r"[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u64),
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \t\n]+", modes(A), eof(mode = A))]
enum Owned {
    #[token("let", push = A)]
    Let,
    #[regex(r"[a-z]+", |lex| lex.slice().into())]
    Name(String),
}

#[test]
fn tokens_come_with_their_spans() {
    let items: Vec<_> = Token::lexer("let lets 12 ?").spanned().collect();
    let expected = [
        (Ok(Token::Let), 0..3),
        (Ok(Token::Name("lets")), 4..8),
        (Ok(Token::Number(12)), 9..11),
        (Err(()), 12..13),
    ];
    assert_eq!(items, expected);
    assert_eq!(Owned::lexer_from_reader(&b"a b"[..]).count(), 2);
}
