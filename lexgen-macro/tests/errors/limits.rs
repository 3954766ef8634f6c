use lexgen_macro::Lexer;

#[derive(Lexer)]
#[lexer(max_states = 1000)]
enum States {
    #[token("a")]
    Harmless,
    #[regex("[ab]*a[ab]{40}")]
    Exponential,
}

#[derive(Lexer)]
enum Size {
    #[regex("((a{1000}){1000}){1000}")]
    Repeats,
}

#[derive(Lexer)]
#[lexer(subpattern a = r"\w{99}", subpattern b = "(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)")]
#[lexer(subpattern c = "(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)", subpattern d = "(?&c)(?&c)")]
enum Pasted {
    #[regex("(?&d)")]
    Doubling,
}

fn main() {
    States::lexer("").count();
}
