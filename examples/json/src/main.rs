//! Prints the tokens of a JSON file: `cargo run -p example-json -- FILE`.

use lexgen_macro::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n]+")]
enum Token<'s> {
    #[token("{")]
    ObjectStart,
    #[token("}")]
    ObjectEnd,
    #[token("[")]
    ArrayStart,
    #[token("]")]
    ArrayEnd,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lex| lex.slice().parse().ok())]
    Number(f64),
    #[regex(r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#)]
    String(&'s str),
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let source = match std::env::args_os().nth(1) {
        Some(path) => std::fs::read_to_string(path)?,
        None => r#"{"año": [-1.5e3, true, null]}"#.to_owned(),
    };
    let mut lexer = Token::lexer(&source);
    while let Some(token) = lexer.next() {
        let (line, column) = (lexer.line(), lexer.column());
        let token = token.map_err(|()| format!("{line}:{column}: no JSON token starts here"))?;
        println!("{line}:{column} {token:?}");
    }
    Ok(())
}
