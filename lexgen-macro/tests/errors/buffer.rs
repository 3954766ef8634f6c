use lexgen_macro::Lexer;

#[derive(Lexer, Clone)]
#[lexer(buffer, extras = usize)]
enum Counting {
    #[token("a", |lex| lex.extras += 1)]
    A,
}

#[derive(Lexer)]
#[lexer(buffer, no_std)]
enum Bare {
    #[token("a")]
    A,
}

fn main() {
    Counting::tokenize("a").relex("aa", 1..1, 1);
}
