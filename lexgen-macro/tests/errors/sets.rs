use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(subpattern stops = ",;")]
enum Faulty {
    #[regex("[^(?&stops)]+")]
    InClass,
    #[regex("a+", except = "^aa$")]
    Anchored,
    #[token("b", not_followed_by = "cd")]
    Long,
    #[token("c", followed_by = "d?", not_followed_by = "e")]
    Both,
    #[regex(include_str!("pattern.txt"))]
    Included,
    #[regex(concat!("a", PLUS))]
    Constant,
}

#[derive(Lexer)]
#[lexer(deny(warnings, overlapping_rules))]
enum Doubtful {
    #[regex("[a-m]+")]
    Early,
    #[regex("[k-z]+")]
    Late,
    #[token("let")]
    Let,
    #[regex("[0-9]+", except = r"\d*")]
    Nothing,
}

fn main() {}
