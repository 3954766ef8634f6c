use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(skip(" ", |_| 1))]
enum Token {
    #[regex("[0-9]+")]
    NoCallback(Vec<u8>),
    #[regex("[a-z]+", |lex| lex.slice().len())]
    WrongValue(String),
    #[token("!", missing)]
    Missing,
    #[token("?", |_| 1.5)]
    NoField,
    #[regex("#[0-9]+", |lex| lex.slice()[1..].parse::<u8>())]
    WrongError(u8),
}

struct NoDefault;

#[derive(Lexer)]
#[lexer(error = NoDefault)]
enum Other {}

fn main() {}
