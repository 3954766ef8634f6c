#[derive(lexgen_macro::Lexer)]
#[lexer(columns = words, tab = 0, newline = crlf)]
enum Token {
    #[token("a")]
    A,
}

lexgen_macro::lexer_traits!(Mine);

fn main() {}
