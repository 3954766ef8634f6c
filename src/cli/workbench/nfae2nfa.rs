//! The `nfae2nfa` program.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use crate::cli::console::{self, Outcome};
use crate::workbench::{FileKind, Language, NfaMethod, Workbench};

const SEE_ALSO: &str = "\
The result has the same states, numbered from 0. Each state whose λ-closure accepts is accepting.
`lexgen convert in.nfa --to nfa --steps` does the same and shows the work.";

/// Removes the λ moves from an automaton in a .nfa file
#[derive(Parser)]
#[command(name = "nfae2nfa", version, after_help = SEE_ALSO)]
struct Nfae2nfa {
    /// The automaton to read, or - for standard input
    input: PathBuf,

    /// The file to write, or - for standard output
    output: PathBuf,
}

/// Runs the program on the arguments of this process.
pub fn main() -> ExitCode {
    console::exit_code(run(&Nfae2nfa::parse()))
}

fn run(Nfae2nfa { input, output }: &Nfae2nfa) -> Outcome {
    let language = Language::of_kind(FileKind::Nfa, &console::read_source(input)?.into(), None)?;
    console::report(language.source.as_deref(), &language.warnings);
    let automaton = Workbench::new().nfa(&language, NfaMethod::default())?;
    console::write_output(output, automaton.to_nfa(), &[input])
}
