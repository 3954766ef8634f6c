%option token-type="Token<'a>" error-type="Error" extra-type="Vec<&str>"
%{
#[derive(Debug, PartialEq)]
pub enum Token<'a> {
    Word(&'a str),
    Byte(u8),
}

/// These hide the names that lexgen and the prelude bring.
#[derive(Debug, PartialEq)]
pub enum Error {
    Lexer(ErrorKind),
    TooLarge,
}
type Result<T> = std::result::Result<T, Error>;

impl From<yy::Error> for Error {
    fn from(error: yy::Error) -> Error {
        Error::Lexer(error.kind())
    }
}

impl From<std::num::ParseIntError> for Error {
    fn from(_: std::num::ParseIntError) -> Error {
        Error::TooLarge
    }
}

fn word<'input>(yy: &mut Yy<'_, 'input>) -> Token<'input> {
    yy.extra.push(yy.text());
    Token::Word(yy.text())
}
%}
%%
[a-z]+   word(yy)
[a-z]+;  { yy.unput(';'); return Token::Word(yy.text()); }
"!"      yy.unput('?');
[0-9]+   Token::Byte(yy.text().parse()?)
[ ;]
%%
#[test]
fn tokens_and_user_state_outlive_the_lexer() {
    let mut lexer = Lexer::with_extra("ab 7 cd; 256 ?!", vec!["first"]);
    let items: Vec<Result<Token<'_>>> = lexer.by_ref().collect();
    let words = lexer.extra;
    assert_eq!(words, ["first", "ab"]);
    let tokens = [Token::Word("ab"), Token::Byte(7), Token::Word("cd;")].map(Ok);
    let errors = [Error::TooLarge, Error::Lexer(ErrorKind::Unmatched), Error::Lexer(ErrorKind::Misuse)];
    assert_eq!(items, tokens.into_iter().chain(errors.map(Err)).collect::<Vec<_>>());
}
