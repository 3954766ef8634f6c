use lexgen_macro::Lexer;

const WORD: &str = "a";

#[derive(Lexer)]
#[lexer(modes(Text, Text))]
enum Token {
    #[token("a", priorty = 3, priority = 1, priority = 2)]
    Twice,
    #[token(WORD)]
    Constant,
    #[token('b')]
    Character,
    #[token]
    Bare,
    #[token = "c"]
    Assigned,
    #[token("d", "e")]
    Two,
    #[regex("f", ignore(ascii_case), push = Txt, pop)]
    Changes,
    #[regex("g", |lex| lex.slice().len() +)]
    Unfinished(usize),
    #[regex("h", priority = high)]
    Priority(usize),
    #[regex("i", calback = |_| 1)]
    Callback(usize),
    #[eof(priority = 1)]
    #[eof]
    End,
}

fn main() {
    Token::lexer("").push_mode(token::Mode::Text);
}
