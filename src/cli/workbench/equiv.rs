//! `lexgen equiv`: tells whether two languages are equal.

use clap::Args;
use serde_json::json;

use super::answers;
use super::input::Inputs;
use super::settings::{Settings, Stop};
use crate::cli::console::{self, Outcome};
use crate::workbench::{labels, Phrase};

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
    #[command(flatten)]
    inputs: Inputs,

    /// Print the answer, or the error, as a JSON object
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    settings: Settings,
}

impl Equiv {
    pub fn run(self) -> Outcome {
        answers::conclude(self.compare(), self.json)
    }

    fn compare(&self) -> Result<bool, Stop> {
        let [first, second] = self.inputs.exactly("equiv")?;
        let [one, other] = self.settings.load([first, second])?;
        let difference = self.settings.bench(false).difference(&one, &other)?;
        let wording = self.settings.wording();
        let (object, sentence) = match &difference {
            None => (json!({ "equivalent": true }), wording.say(Phrase::Equivalent)),
            Some(found) => {
                let (has, lacks) =
                    if found.is_in_first() { (first, second) } else { (second, first) };
                let (word, has, lacks) = (found.word(), &has.name(), &lacks.name());
                let object = json!({
                    "equivalent": false, "word": word, "accepted_by": has, "rejected_by": lacks,
                });
                (
                    object,
                    wording.say(Phrase::NotEquivalent {
                        word: &labels::quoted(word, wording),
                        has,
                        lacks,
                    }),
                )
            }
        };
        match self.json {
            true => answers::print(&[object])?,
            false => console::print_verdict(sentence + "\n")?,
        }
        Ok(difference.is_none())
    }
}
