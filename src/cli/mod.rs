//! The `lexgen` program.

pub mod console;
pub mod workbench;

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
enum Command {
    Convert(workbench::convert::Convert),
    Match(workbench::matching::Match),
    Equiv(workbench::equiv::Equiv),
}

/// Runs the program on the arguments of this process.
pub fn main() -> ExitCode {
    let arguments = workbench::matching::guard_words(std::env::args_os().collect());
    console::exit_code(run(Cli::parse_from(arguments)))
}

fn run(cli: Cli) -> Outcome {
    let Some(command) = cli.command else { return Ok(()) };
    match command {
        Command::Convert(convert) => convert.run(),
        Command::Match(matching) => matching.run(),
        Command::Equiv(equiv) => equiv.run(),
    }
}
