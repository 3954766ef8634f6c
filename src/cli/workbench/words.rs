//! `lexgen words`: lists or counts the words of a language.

use clap::Args;

use super::input::Inputs;
use super::settings::Settings;
use crate::cli::console::{self, Outcome};
use crate::diagnostic::Diagnostic;
use crate::rules::InputKind;
use crate::workbench::{alphabet, labels};

const EXAMPLES: &str = "\
Examples:
  lexgen words -e '(a|b)*abb' --max-length 5
  lexgen words exercise.jff --max-length 20 --count";

/// List the words of an input, the shorter first and then in order
#[derive(Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen words [OPTIONS] <INPUT|-e REGEX> --max-length <N>")]
pub struct Words {
    #[command(flatten)]
    inputs: Inputs,

    /// How many symbols the longest may have
    #[arg(long, value_name = "N")]
    max_length: usize,

    /// Print each length and how many words have it
    #[arg(long)]
    count: bool,

    #[command(flatten)]
    settings: Settings,
}

impl Words {
    pub fn run(self) -> Outcome {
        let [language] = self.settings.load(self.inputs.exactly("words")?)?;
        let (bench, wording) = (self.settings.bench(false), self.settings.wording());
        let symbols = language.form.alphabet();
        if alphabet::is_open(&symbols) && self.settings.alphabet.is_none() {
            let warning = Diagnostic::warning(format!("the input reads {} symbols", symbols.len()));
            console::report(None, &[warning.help("name those that matter with `--alphabet`")]);
        }
        if self.count {
            let counts = bench.count_words(&language, self.max_length)?.into_iter().enumerate();
            return console::print(
                counts.map(|(length, count)| format!("{length}\t{count}\n")).collect::<String>(),
            );
        }
        let mut words = bench.words(&language, self.max_length)?;
        let shown = |word: String| match word.chars().collect::<Vec<_>>()[..] {
            [sign] if word == wording.empty() => labels::escape(sign, InputKind::Text),
            ref symbols => labels::word(symbols, language.unit(), wording),
        };
        console::print_with(|out| words.try_for_each(|word| writeln!(out, "{}", shown(word))))
    }
}
