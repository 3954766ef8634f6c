//! `%option main`: a whole program around the lexer.

extern crate std;

use core::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use super::lexer::Lexer;
use super::patience::{complain, Patient};
use super::source::Source;

pub fn standard_input() -> impl io::Read {
    Patient(io::stdin().lock())
}

/// Runs the lexer to its end, and prints its errors. A closed pipe ends it quietly.
pub fn run_filter<A, S: Source, T, X, E: Display>(mut lexer: Lexer<A, S, T, X, E>) -> ExitCode
where
    Lexer<A, S, T, X, E>: Iterator<Item = Result<T, E>>,
{
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(std::boxed::Box::new(move |panic| {
        // `print!` panics on a closed pipe.
        let message = std::format!("{panic}");
        if message.contains("failed printing to stdout: Broken pipe") {
            std::process::exit(0);
        } else if message.contains("failed printing to stderr") {
            std::process::exit(1);
        }
        report_panic(panic);
    }));

    let mut status = ExitCode::SUCCESS;
    while let Some(item) = lexer.next() {
        if let Err(error) = item {
            drop(Patient(io::stdout()).flush());
            complain(format_args!("{}:{}: {error}", lexer.line(), lexer.column()));
            status = ExitCode::FAILURE;
        }
    }
    match Patient(io::stdout()).flush() {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            complain(format_args!("cannot write the output: {error}"));
            ExitCode::FAILURE
        }
        _ => status,
    }
}

/// Tokens that borrow from the input need all of it in memory.
#[cfg(without = "streams")]
pub fn with_all_input(run: impl FnOnce(&super::input::Input) -> ExitCode) -> ExitCode {
    let mut input = Default::default();
    #[cfg(not(without = "text"))]
    let result = io::Read::read_to_string(&mut standard_input(), &mut input);
    #[cfg(without = "text")]
    let result = io::Read::read_to_end(&mut standard_input(), &mut input);
    if let Err(error) = result {
        complain(format_args!("cannot read the input: {error}"));
        return ExitCode::FAILURE;
    }
    run(&input)
}
