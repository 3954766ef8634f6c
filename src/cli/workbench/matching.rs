//! `lexgen match`: tells whether words are in a language.

use std::ffi::OsString;
use std::path::Path;

use clap::{Args, Command};

use super::input::{quoted, Input, Settings};
use crate::cli::console::{self, Failure, Outcome};
use crate::workbench::{labels, EnfaMethod, Language};

const EXAMPLES: &str = "\
The exit status is 0 if every word is accepted, and otherwise 1.

Examples:
  lexgen match exercise.nfa 1011000 --trace
  lexgen match -e '(a|b)*abb' abb ab ''";

/// Tell whether a regex, an automaton, a grammar or a spec accepts words
#[derive(Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen match [OPTIONS] <INPUT|-e REGEX> <WORD>...")]
pub struct Match {
    /// A .nfa, .jff, .gr or .l file unless -e is given, and then the words; '' or λ is the empty one
    #[arg(value_name = "INPUT WORD", required = true)]
    operands: Vec<OsString>,

    /// A regex in the place of a file
    #[arg(short = 'e', long, allow_hyphen_values = true)]
    regex: Option<String>,

    /// Show the configurations: a chain for a DFA, a tree for an NFA
    #[arg(long)]
    trace: bool,

    #[command(flatten)]
    settings: Settings,
}

impl Match {
    pub fn run(self) -> Outcome {
        let (input, words) = match &self.regex {
            Some(regex) => (Input::Regex(regex), &self.operands[..]),
            None => (Input::File(Path::new(&self.operands[0])), &self.operands[1..]),
        };
        let words: Option<Vec<_>> = words.iter().map(|word| word.to_str()).collect();
        let words = words.ok_or_else(|| Failure::Usage("a word is not valid UTF-8".to_owned()))?;
        if words.is_empty() {
            return Err(Failure::Usage("no word is given; the empty one is written ''".to_owned()));
        }
        let [language] = self.settings.load([input])?;
        let language =
            Language::from(self.settings.bench(false).enfa(&language, EnfaMethod::default())?);

        let mut bench = self.settings.bench(self.trace);
        let mut paragraphs = Vec::new();
        let mut accepts_all = true;
        for word in words {
            let is_lambda = |sign: char| word == sign.to_string() && !language.mentions(sign);
            let word = if labels::LAMBDAS.into_iter().any(is_lambda) { "" } else { word };
            let verdict = bench.run(&language, word)?;
            accepts_all &= verdict.is_accepted();
            let answer = if verdict.is_accepted() { "accepted" } else { "rejected" };
            let rule = verdict.rule().map(|rule| format!(" by rule {rule}")).unwrap_or_default();
            paragraphs.push(format!("{}{} is {answer}{rule}\n", bench.take_steps(), quoted(word)));
        }
        console::print_verdict(paragraphs.join(if self.trace { "\n" } else { "" }))?;
        accepts_all.then_some(()).ok_or(Failure::Quiet)
    }
}

/// The program's arguments, with the operands of `match` moved behind a `--`.
///
/// A word may start with a hyphen, as `-277;` does, and options may still follow it. clap allows
/// only one or the other.
pub fn guard_words(mut arguments: Vec<OsString>) -> Vec<OsString> {
    if arguments.get(1).is_none_or(|command| command != "match") {
        return arguments;
    }
    let command = Match::augment_args(Command::new("match"));
    let takes_value = |long: &str| {
        let mut options = command.get_arguments();
        options.any(|option| option.get_long() == Some(long) && option.get_action().takes_values())
    };
    let mut rest = arguments.split_off(2).into_iter();
    let mut operands = vec![OsString::from("--")];
    while let Some(argument) = rest.next() {
        let text = argument.to_string_lossy().into_owned();
        let long = text.strip_prefix("--").filter(|name| name.starts_with(char::is_alphabetic));
        if text == "--" {
            operands.extend(&mut rest);
        } else if long.is_some() || text == "-e" || text == "-h" {
            arguments.push(argument);
            arguments.extend(
                rest.by_ref().take(usize::from(text == "-e" || long.is_some_and(takes_value))),
            );
        } else {
            operands.push(argument);
        }
    }
    [arguments, operands].concat()
}
