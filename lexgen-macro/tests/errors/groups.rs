use lexgen_macro::Lexer;

#[derive(Lexer)]
enum Groups<'s> {
    #[regex("(?<whole>[0-9]+)(?<unit>px)?")]
    Size { hole: u8, unit: &'s str },
    #[regex("a(?<rest>b*)", |lex| lex.group("text").map(str::len))]
    Asked(usize),
    #[regex("c(?<rest>d*)", |_| true)]
    Called { rest: &'s str },
    #[regex("e(?<rest>f*)")]
    Unparsed { rest: Vec<u8> },
    #[regex("h(?<x>i)(?<x>j)")]
    Twice { x: char },
    #[regex("k(?<x>l)")]
    #[token("m")]
    Missing { x: char },
    #[regex("n(?<x>o)")]
    Parsed {
        #[lexer(parse = str::len, parser)]
        x: char,
    },
    #[token("g", name = "gee")]
    Named,
}

#[derive(Lexer)]
#[lexer(display, skip(" ", name = "blank"))]
enum Names {
    #[token("a", name = "one")]
    #[token("b", name = "two")]
    Twice,
}

mod token {}

#[derive(Lexer)]
enum Token {
    #[token("a")]
    A,
}

fn main() {}
