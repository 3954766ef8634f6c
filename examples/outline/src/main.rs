//! Rewrites an indented program with braces: `cargo run -p example-outline -- FILE`.

use lexer::Token;

mod lexer {
    include!(concat!(env!("OUT_DIR"), "/outline.rs"));
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let source = match std::env::args_os().nth(1) {
        Some(path) => std::fs::read_to_string(path)?,
        None => include_str!("../sample.txt").to_owned(),
    };
    let texts = lexer::Lexer::new(&source).map(|token| {
        Ok(match token? {
            Token::Word(text) | Token::Symbol(text) => text,
            Token::Newline => ";",
            Token::Indent => "{",
            Token::Dedent => "}",
        })
    });
    println!("{}", texts.collect::<Result<Vec<_>, lexer::Error>>()?.join(" "));
    Ok(())
}
