//! The `lexgen` program.

pub mod console;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use self::console::Outcome;

/// A lexer generator for Rust: flex specs in, fast table-driven lexers out.
#[derive(Parser)]
#[command(name = "lexgen", version, args_conflicts_with_subcommands = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {}

/// Runs the program on the arguments of this process.
pub fn main() -> ExitCode {
    console::exit_code(run(Cli::parse()))
}

fn run(cli: Cli) -> Outcome {
    let Some(command) = cli.command else { return Ok(()) };
    match command {}
}
