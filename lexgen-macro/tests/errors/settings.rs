use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(skpi " ", extras = u8, extras = u16, source = [u8], allow(lazy_ned))]
#[lexer(type U = u8, lifetime = 'b)]
#[lexer(utf8 = 1)]
#[lexer]
#[regex(" ")]
enum Token<'a> {
    #[lexer(skip " ")]
    #[token("a", push = Text)]
    Word(&'a str),
    #[error]
    Error,
}

fn main() {
    let _: u8 = Token::lexer("").extras;
}
