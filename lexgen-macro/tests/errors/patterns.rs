use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]", subpattern digit = "[0-7]")]
#[lexer(subpattern broken = "(?&digit)[z-a]", subpattern early = "(?&late)", subpattern late = "a")]
enum Token {
    #[regex("a(b")]
    Unclosed,
    #[regex("(?x) a
        \\p{Greeek} b")]
    Property,
    #[regex("[0-9]+(?=%)")]
    Lookahead,
    #[regex(r"if\b")]
    Boundary,
    #[regex("(?&digti)+")]
    Misspelt,
    #[regex("(?&broken)")]
    ReportedAbove,
    #[token(b"\xFF")]
    NotText,
    #[token("")]
    Empty,
    #[regex("a*", followed_by = "b")]
    Endless,
    #[token("a", followed_by = "+")]
    Tail,
}

fn main() {
    Token::lexer("").spanned().count();
}
