//! Works out its arguments: `cargo run -p example-calculator -- "2 * (3 + 4)"`.

use std::process::ExitCode;

mod tokens {
    include!(concat!(env!("OUT_DIR"), "/tokens.rs"));
}

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar
);

fn main() -> ExitCode {
    let expression = std::env::args().skip(1).collect::<Vec<_>>().join(" ");
    match grammar::SumParser::new().parse(tokens::Lexer::new(&expression).triples()) {
        Ok(value) => {
            println!("{value}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{}", error.map_token(|token| format!("{token:?}")));
            ExitCode::FAILURE
        }
    }
}
