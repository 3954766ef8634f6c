use lexgen_macro::Lexer;

#[derive(Lexer)]
struct Record;

#[derive(Lexer)]
enum Token<'a, 'b> {
    #[token("a")]
    #[token("b")]
    Pair(&'a str, &'b str),
    #[token("c")]
    Named { text: &'a str },
    #[regex("(")]
    Empty(),
}

fn main() {
    Record::lexer("").count();
    Token::lexer("").count();
}

#[derive(Lexer)]
enum Unconverted {
    #[regex("[0-9]+")]
    Number(u64),
    #[regex("[a-z]+")]
    Word(String),
}
