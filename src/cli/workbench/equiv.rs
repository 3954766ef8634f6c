//! `lexgen equiv`: tells whether two languages are equal.

use std::path::PathBuf;

use clap::Args;

use super::input::{quoted, Input, Settings};
use crate::cli::console::{self, Failure, Outcome};

const EXAMPLES: &str = "\
The exit status is 0 if the languages are equal, and otherwise 1.

Examples:
  lexgen equiv mine.jff solution.jff
  lexgen equiv exercise.nfa -e '[01]*(11)+00'
  lexgen equiv --syntax plus -e '(a+b)*' -e '(a*b*)*'";

/// Tell whether two inputs have the same language, or else a shortest word that differs
#[derive(Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen equiv [OPTIONS] <INPUT|-e REGEX> <INPUT|-e REGEX>")]
pub struct Equiv {
    /// A .nfa, .jff, .gr or .l file, or - for standard input
    #[arg(value_name = "INPUT")]
    files: Vec<PathBuf>,

    /// A regex in the place of a file
    #[arg(short = 'e', long = "regex", value_name = "REGEX", allow_hyphen_values = true)]
    regexes: Vec<String>,

    #[command(flatten)]
    settings: Settings,
}

impl Equiv {
    pub fn run(self) -> Outcome {
        let files = self.files.iter().map(|path| Input::File(path));
        let inputs: Vec<_> =
            files.chain(self.regexes.iter().map(|text| Input::Regex(text))).collect();
        let [first, second] = inputs[..] else {
            let message = format!("`equiv` compares two inputs, not {}", inputs.len());
            return Err(Failure::Usage(message));
        };
        let [one, other] = self.settings.load([first, second])?;
        let Some(difference) = self.settings.bench(false).difference(&one, &other)? else {
            return console::print_verdict("equivalent\n");
        };
        let (has, lacks) = if difference.is_in_first() { (first, second) } else { (second, first) };
        let (word, has, lacks) = (quoted(difference.word()), has.name(), lacks.name());
        console::print_verdict(format!(
            "not equivalent: {word} is accepted by `{has}` but not by `{lacks}`\n"
        ))?;
        Err(Failure::Quiet)
    }
}
