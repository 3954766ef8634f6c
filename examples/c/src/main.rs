//! Prints the tokens of a C file: `cargo run -p example-c -- FILE`.

use std::io::{self, BufWriter, Read, Write};

mod lexer {
    include!(concat!(env!("OUT_DIR"), "/c.rs"));
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let input: Box<dyn Read> = match std::env::args_os().nth(1) {
        Some(path) => Box::new(std::fs::File::open(path)?),
        None => Box::new(&include_bytes!("../hello.c")[..]),
    };
    let mut lexer = lexer::Lexer::from_reader(input);
    let mut out = BufWriter::new(io::stdout().lock());
    while let Some(token) = lexer.next() {
        writeln!(out, "{:?} {:?} {}", token?, lexer.span(), lexer.slice().escape_debug())?;
    }
    Ok(out.flush()?)
}
