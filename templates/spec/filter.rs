//! `%option main`: a whole program around the lexer.

extern crate std;

use core::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use super::{Lexer, Source};

/// Runs the lexer to its end, and prints its errors. A closed pipe ends it quietly.
pub fn run_filter<A, S: Source, T, X, E: Display>(mut lexer: Lexer<A, S, T, X, E>) -> ExitCode
where
    Lexer<A, S, T, X, E>: Iterator<Item = Result<T, E>>,
{
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(std::boxed::Box::new(move |panic| {
        // `print!` panics on a closed pipe.
        if std::format!("{panic}").contains("failed printing to stdout: Broken pipe") {
            std::process::exit(0);
        }
        report_panic(panic);
    }));

    let mut status = ExitCode::SUCCESS;
    while let Some(item) = lexer.next() {
        if let Err(error) = item {
            let _ = io::stdout().flush();
            std::eprintln!("{}:{}: {error}", lexer.line(), lexer.column());
            status = ExitCode::FAILURE;
        }
    }
    match io::stdout().flush() {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            std::eprintln!("cannot write the output: {error}");
            ExitCode::FAILURE
        }
        _ => status,
    }
}

/// Tokens that borrow from the input need all of it in memory.
#[cfg(without = "streams")]
pub fn with_all_input(run: impl FnOnce(&super::Input) -> ExitCode) -> ExitCode {
    let mut input = Default::default();
    #[cfg(not(without = "text"))]
    let result = io::Read::read_to_string(&mut io::stdin(), &mut input);
    #[cfg(without = "text")]
    let result = io::Read::read_to_end(&mut io::stdin(), &mut input);
    if let Err(error) = result {
        std::eprintln!("cannot read the input: {error}");
        return ExitCode::FAILURE;
    }
    run(&input)
}
