//! The two programs. This is public only for their `main` functions, and is no part of the API.

mod check;
mod console;
mod depfile;
mod flags;
mod generate;
mod json;
mod manual;
mod progress;
mod scan;
mod statistics;
mod workbench;

use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::Path;
use std::process::ExitCode;

use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser, Subcommand};

pub use self::workbench::nfae2nfa::main as nfae2nfa;

use self::console::{is_dash, Failure, Outcome};

const EXAMPLES: &str = "\
Examples:
  lexgen calc.l -o src/lexer.rs         Generate a lexer
  lexgen check calc.l                   See its errors and warnings
  echo '1 + 2' | lexgen scan calc.l     Try it out, with nothing compiled
  lexgen convert -e '(a|b)*abb' --to min --steps

Every %option is also a flag, as in --no-std. Flex's flags for its tables and its C,
such as -Cf, -L and -P, are accepted and have no effect.

The exit status is 0 for success, 1 for faulty input or a \"no\", and 2 for a wrong call.";

/// A lexer generator for Rust: flex specs in, fast table-driven lexers out
#[derive(Parser)]
#[command(name = "lexgen", bin_name = "lexgen", version, after_help = EXAMPLES)]
#[command(args_conflicts_with_subcommands = true, args_override_self = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,

    #[command(flatten)]
    generate: generate::Generate,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Scan(scan::Scan),
    Convert(workbench::convert::Convert),
    Match(workbench::matching::Match),
    Equiv(workbench::equiv::Equiv),
    Combine(workbench::combine::Combine),
    Words(workbench::words::Words),
    Grade(workbench::grade::Grade),
    Completions(manual::Completions),
    Man(manual::Man),
}

/// Runs `lexgen` on the arguments of this process.
pub fn main() -> ExitCode {
    let arguments = workbench::hyphens::guard_words(std::env::args_os().collect());
    let arguments = flags::with_bare_warn(arguments);
    let is_lost = arguments.len() <= 1 && std::io::stdin().is_terminal();
    let command = flags::with_flex_flags(Cli::command())
        .mut_subcommand("check", flags::with_flex_flags)
        .mut_subcommand("scan", flags::with_flex_flags)
        .arg_required_else_help(is_lost);
    let matches = (command.clone().try_get_matches_from(&arguments))
        .or_else(|error| as_spec(&command, &arguments).filter(|_| error.use_stderr()).ok_or(error))
        .unwrap_or_else(|error| error.exit());
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    console::exit_code(run(cli))
}

/// Reads a first argument that is both a command and a file as the spec.
fn as_spec(command: &clap::Command, arguments: &[OsString]) -> Option<ArgMatches> {
    let first = arguments.get(1).filter(|first| Path::new(first).is_file())?;
    command.find_subcommand(first)?;
    let mut arguments = arguments.to_vec();
    arguments[1] = Path::new(".").join(first).into();
    command.clone().try_get_matches_from(arguments).ok()
}

fn run(cli: Cli) -> Outcome {
    match (cli.command, &cli.generate.specs[..]) {
        (Some(Command::Check(check)), _) => check.run(),
        (Some(Command::Scan(scan)), _) => scan.run(),
        (Some(Command::Convert(convert)), _) => convert.run(),
        (Some(Command::Match(matching)), _) => matching.run(),
        (Some(Command::Equiv(equiv)), _) => equiv.run(),
        (Some(Command::Combine(combine)), _) => combine.run(),
        (Some(Command::Words(words)), _) => words.run(),
        (Some(Command::Grade(grade)), _) => grade.run(),
        (Some(Command::Completions(completions)), _) => completions.run(Cli::command()),
        (Some(Command::Man(man)), _) => man.run(Cli::command()),
        (None, [first, _, ..])
            if first.extension().is_none() && !first.exists() && !is_dash(first) =>
        {
            Err(manual::unknown_command(&first.to_string_lossy(), &Cli::command()))
        }
        (None, [_, .., last]) if last.extension().is_some_and(|kind| kind == "rs") => {
            Err(Failure::Usage(
                "every file is read as a part of the spec; name the output with `-o`".into(),
            ))
        }
        (None, _) => cli.generate.run(),
    }
}
