//! Says what four lexers make of each argument: `cargo run -p example-numbers -- 3.14 017 0x1F`.
//!
//! The exercise is Ejemplo 4.11, a grammar of numeric literals. It is here as given and as extended,
//! each once as a spec and once as an enum.

use std::fmt::Debug;

use lexgen_macro::Lexer;

mod given_spec {
    include!(concat!(env!("OUT_DIR"), "/given.rs"));
}

mod extended_spec {
    include!(concat!(env!("OUT_DIR"), "/extended.rs"));
}

#[derive(Lexer, Debug)]
enum Given {
    #[regex(r"[+-]?(0|[1-9][0-9]*)(\.[0-9]*(E[+-][0-9]*)?)?[ ;]")]
    Literal,
}

#[derive(Lexer, Debug)]
#[lexer(subpattern decimal = "0|[1-9][0-9]*")]
enum Extended {
    #[regex(r"[+-]?(?&decimal)[ ;]")]
    Integer,
    #[regex(r"[+-]?(?&decimal)\.[0-9]*(E[+-][0-9]*)?[ ;]")]
    Real,
    #[regex(r"[+-]?0[0-7]+[ ;]")]
    Octal,
    #[regex(r"[+-]?0[xX][0-9A-Fa-f]+[ ;]")]
    Hexadecimal,
}

const SAMPLES: &str = "-277 3.1416 0.87E-5 0 +0 3. 1.E+ 007 0x1F 08 .5 1E+5 1.5E5";

/// The token, if the text is exactly one.
fn verdict<T: Debug, E>(tokens: impl Iterator<Item = Result<T, E>>) -> String {
    match &tokens.collect::<Vec<_>>()[..] {
        [Ok(token)] => format!("{token:?}"),
        _ => "-".to_owned(),
    }
}

fn print_row([text, cells @ ..]: [&str; 5]) {
    let cells = cells.map(|cell| format!("{cell:15}"));
    println!("{text:10}{}", cells.concat().trim_end());
}

fn main() {
    let arguments = std::env::args().skip(1).collect::<Vec<_>>().join(" ");
    let words = if arguments.is_empty() { SAMPLES } else { &arguments };
    print_row(["", "given spec", "given enum", "extended spec", "extended enum"]);
    for word in words.split([' ', ';']).filter(|word| !word.is_empty()) {
        let text = &format!("{word};");
        print_row([
            word,
            &verdict(given_spec::Lexer::new(text)),
            &verdict(Given::lexer(text)),
            &verdict(extended_spec::Lexer::new(text)),
            &verdict(Extended::lexer(text)),
        ]);
    }
}
