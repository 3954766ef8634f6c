use lexgen_macro::Lexer;

#[derive(Clone, Default)]
struct Count(usize);

#[derive(Lexer, Clone)]
#[lexer(buffer, extras = Count)]
enum Counting {
    #[token("a", |lex| lex.extras.0 += 1)]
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
