//! `lexgen match`: tells whether words are in a language.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::answers;
use super::format::FormatName;
use super::input::Input;
use super::settings::{Settings, Stop};
use crate::cli::console::{self, Failure, Outcome};
use crate::workbench::plot::{self, Plane};
use crate::workbench::{labels, Error, ErrorKind, Phrase, Verdict};

const EXAMPLES: &str = "\
The exit status is 0 if every word is accepted, and otherwise 1.

Examples:
  lexgen match exercise.nfa 1011000 --trace
  lexgen match -e '(a|b)*abb' abb ab ''
  lexgen match exercise.nfa 1011000 --plot -o paths.svg";

/// Tell whether a regex, an automaton, a grammar or a spec accepts words
#[derive(Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen match [OPTIONS] <INPUT|-e REGEX> <WORD>...")]
pub struct Match {
    /// A file unless -e is given, and then the words; '' or λ is the empty one
    #[arg(value_name = "INPUT WORD", required = true)]
    operands: Vec<OsString>,

    /// A regex in the place of a file
    #[arg(short = 'e', long, allow_hyphen_values = true)]
    regex: Option<String>,

    /// Show the configurations: a chain for a DFA, a tree for an NFA, and the derivation for a grammar
    #[arg(long)]
    trace: bool,

    /// Draw every path of the run, with the symbols across and the states down
    #[arg(long)]
    plot: bool,

    /// How to draw it: text or svg [default: by the extension of --output, or else text]
    #[arg(long, value_enum, requires = "plot", hide_possible_values = true)]
    format: Option<FormatName>,

    /// Write the plot to this file
    #[arg(short, long, value_name = "FILE", requires = "plot")]
    output: Option<PathBuf>,

    /// Print a JSON object for each word, or one for the error
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    settings: Settings,
}

/// What is known of one word.
struct Answer<'w> {
    word: &'w str,
    verdict: Verdict,
    /// Its trace and its plot, as far as they are wanted beside the answer.
    work: String,
}

impl Match {
    pub fn run(self) -> Outcome {
        answers::conclude(self.decide(), self.json)
    }

    fn decide(&self) -> Result<bool, Stop> {
        let (input, words) = self.operands()?;
        let is_picture = self.is_picture()?;
        let [language] = self.settings.load([&input])?;
        let (mut bench, wording) = (self.settings.bench(self.trace), self.settings.wording());
        let automaton = bench.runner(&language)?;
        let (mut answers, mut planes) = (Vec::new(), Vec::new());
        for word in words {
            let is_lambda =
                |sign| labels::LAMBDAS.contains(&sign) && !automaton.legend.alphabet.contains(sign);
            let word = if word.parse().is_ok_and(is_lambda) { "" } else { word };
            let verdict = bench.run_on(&language, &automaton, word);
            let mut work = bench.take_steps();
            if self.plot {
                let plane = Plane::new(&automaton, word, wording)
                    .map_err(|fault| Error::new(ErrorKind::TooLarge, fault))?;
                match is_picture || self.output.is_some() {
                    true => planes.push(plane),
                    false => {
                        work +=
                            &format!("{}{}", if self.trace { "\n" } else { "" }, plot::text(&plane))
                    }
                }
            }
            answers.push(Answer { word, verdict, work });
        }

        let report = self.report(&answers);
        let plots = match is_picture {
            true => plot::picture(&planes),
            false => planes.iter().map(plot::text).collect::<Vec<_>>().join("\n"),
        };
        match self.output.as_deref().filter(|path| !console::is_dash(path)) {
            Some(path) => {
                console::write_output(path, plots, input.path().as_slice())?;
                console::print_verdict(report)?;
            }
            None if planes.is_empty() => console::print_verdict(report)?,
            // Another program is to read standard output, so it holds the plot alone.
            None => {
                console::say(&report);
                console::print_verdict(plots)?;
            }
        }
        Ok(answers.iter().all(|answer| answer.verdict.is_accepted()))
    }

    fn operands(&self) -> Outcome<(Input, Vec<&str>)> {
        let (input, words) = match &self.regex {
            Some(regex) => (Input::Regex(regex.clone()), &self.operands[..]),
            None => (Input::File(PathBuf::from(&self.operands[0])), &self.operands[1..]),
        };
        let words: Option<Vec<_>> = words.iter().map(|word| word.to_str()).collect();
        let words = words.ok_or_else(|| Failure::Usage("a word is not valid UTF-8".to_owned()))?;
        if words.is_empty() {
            return Err(Failure::Usage("no word is given; the empty one is written ''".to_owned()));
        }
        Ok((input, words))
    }

    fn is_picture(&self) -> Outcome<bool> {
        match FormatName::choose(self.format, self.output.as_deref())? {
            FormatName::Svg => Ok(true),
            FormatName::Table => Ok(false),
            _ => Err(Failure::Usage("a plot is written as `text` or as `svg`".to_owned())),
        }
    }

    fn report(&self, answers: &[Answer]) -> String {
        let wording = self.settings.wording();
        let paragraphs = answers.iter().map(|Answer { word, verdict, work }| {
            if self.json {
                let mut object = json!({ "word": word, "accepted": verdict.is_accepted() });
                if let Some(rule) = verdict.rule() {
                    object["rule"] = json!(rule);
                }
                if !work.is_empty() {
                    object["trace"] = json!(work);
                }
                return crate::cli::json::line(&object) + "\n";
            }
            let rule = verdict.rule().map(|rule| wording.say(Phrase::ByRuleNumber(rule)));
            let verdict = &wording.say(if verdict.is_accepted() {
                Phrase::Accepted
            } else {
                Phrase::Rejected
            });
            let answer =
                wording.say(Phrase::WordIs { word: &labels::quoted(word, wording), verdict });
            format!("{work}{answer}{}\n", rule.unwrap_or_default())
        });
        let has_work = !self.json && answers.iter().any(|answer| !answer.work.is_empty());
        paragraphs.collect::<Vec<_>>().join(if has_work { "\n" } else { "" })
    }
}
