//! `lexgen convert`: takes a language to one stage.

use clap::Args;

use super::goal::Stage;
use super::input::Inputs;
use super::output::Output;
use super::settings::Settings;
use crate::cli::console::Outcome;

const EXAMPLES: &str = "\
Examples:
  lexgen convert -e '(a|b)*abb' --to min --steps
  lexgen convert -e '(0+1)*1000' --syntax plus --to enfa -o thompson.svg
  lexgen convert exercise.jff --to regex --method kleene --steps --lang es
  lexgen convert table.csv --to dfa -o solution.html";

/// Convert a regex, an automaton, a grammar or a spec, step by step if asked
#[derive(Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen convert [OPTIONS] <INPUT|-e REGEX> --to <STAGE>")]
pub struct Convert {
    #[command(flatten)]
    inputs: Inputs,

    /// What to make
    #[arg(long, value_enum, value_name = "STAGE")]
    to: Stage,

    #[command(flatten)]
    output: Output,

    #[command(flatten)]
    settings: Settings,
}

impl Convert {
    pub fn run(self) -> Outcome {
        let [input] = self.inputs.exactly("convert")?;
        let job = self.output.job(self.to, &self.settings)?;
        let [language] = self.settings.load([input])?;
        job.finish(&language, &input.name(), &self.inputs.0)
    }
}
