/* Every way in which an action can end. */
%option token-type="Token"
%{
#[derive(Debug, PartialEq)]
enum Token {
    Integer(i64),
    Word(String),
    Sign(char),
}

fn keyword(text: &str) -> Option<Token> {
    (text == "@one").then_some(Token::Integer(1))
}
%}
DIGIT  [0-9]
%x COMMENT
%%
{DIGIT}+         { return Token::Integer(yy.text().parse()?); }
\p{L}+           Token::Word(yy.text().to_owned())
"/*"             { yy.begin(COMMENT); }
<COMMENT>"*/"    { yy.begin(INITIAL); }
<COMMENT>.|\n    ;
"+"              |
"-"              { let sign = yy.text().chars().next().ok_or("no sign")?; Token::Sign(sign) }
"@"[a-z]+        keyword(yy.text())
"#"[a-z0-9]+     yy.text()[1..].parse().map(Token::Integer)
"!"              return Err("no shouting");
"<"+             if yy.text().len() == 1 { return Token::Sign('<') } else { return Ok(Token::Sign('«')) }
"="+             { if yy.text().len() > 1 { break; } return Token::Sign('='); }
">"+             { if yy.text().len() > 1 { return; } Token::Sign('>') }
"%"+             {
                     let mut count = 0;
                     let double = |n: i64| { return 2 * n };
                     loop {
                         count += 1;
                         if count == yy.text().len() { break; }
                     }
                     'outer: for _ in 0..2 { break 'outer; } // a } in a comment
                     let text: &'static str = r#"a"{
  b"#;
                     assert_eq!(text, "a\"{\n  b");
                     Token::Integer(double(count as i64))
                 }
"~"              unreachable!("no test has a tilde")
[ \t\r\n]+       ;
%%
#[test]
fn tokens_are_returned_or_are_the_value() {
    let tokens: Result<Vec<_>, _> = Lexer::new("12 añø /* 3 */ - @one @two #7 < << = == > >> %%%").collect();
    let signs = ['<', '«', '=', '>'].map(Token::Sign);
    let mut expected = vec![Token::Integer(12), Token::Word("añø".into()), Token::Sign('-')];
    expected.extend([Token::Integer(1), Token::Integer(7)].into_iter().chain(signs));
    expected.push(Token::Integer(6));
    assert_eq!(tokens, Ok(expected));
}

#[test]
fn errors_have_a_kind_a_span_and_a_message() {
    let errors = Lexer::new("99999999999999999999 € #x !").map(|item| item.unwrap_err());
    let errors: Vec<_> = errors.map(|error| (error.kind(), error.span(), error.to_string())).collect();
    let expected = [
        (ErrorKind::Action, 0..20, "number too large to fit in target type at byte 0"),
        (ErrorKind::Unmatched, 21..24, "unexpected character '€' at byte 21"),
        (ErrorKind::Action, 25..27, "invalid digit found in string at byte 25"),
        (ErrorKind::Action, 28..29, "no shouting at byte 28"),
    ];
    assert_eq!(errors, expected.map(|(kind, span, text)| (kind, span, text.to_owned())));
    let _: Box<dyn std::error::Error + Send + Sync> = Lexer::new("?").next().unwrap().unwrap_err().into();
}

#[test]
fn positions_come_with_the_tokens() {
    let spanned: Vec<_> = Lexer::new(" 1 +").spanned().collect();
    assert_eq!(spanned, [(Ok(Token::Integer(1)), 1..2), (Ok(Token::Sign('+')), 3..4)]);
    assert_eq!(Lexer::new(" 1").triples().next(), Some(Ok((1, Token::Integer(1), 2))));

    let mut lexer = Lexer::new("é\n ñ x y");
    lexer.nth(2);
    assert_eq!((lexer.line(), lexer.column(), lexer.span()), (2, 4, 7..8));
    assert_eq!((lexer.slice(), lexer.remainder()), ("x", " y"));
    assert_eq!(lexer.clone().count(), 1);
    lexer.begin(COMMENT);
    assert_eq!((lexer.condition(), lexer.next()), (Condition::COMMENT, None));
}

#[test]
fn the_stack_does_not_grow_with_skipped_tokens() {
    let input = "/* hi */ ".repeat(100_000) + "1";
    let count = std::thread::Builder::new().stack_size(256 << 10).spawn(move || Lexer::new(&input).count());
    assert_eq!(count.unwrap().join().unwrap(), 1);
}
