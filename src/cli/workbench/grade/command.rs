//! The options of `grade`, and its steps.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::class::{self, Task};
use super::judge::Judge;
use super::report::{self, Row, Verdict};
use crate::cli::console::{self, Failure, Outcome};
use crate::cli::progress;
use crate::cli::workbench::answers;
use crate::cli::workbench::input::{Input, Inputs};
use crate::cli::workbench::settings::{Settings, Stop};
use crate::workbench::grading::{Key, Requirement};

const EXAMPLES: &str = "\
The first input is the key. Each other is an answer, or a folder of answers.
The first may also be a folder with a key for each question. Each student then has a folder,
in which an answer has the name of its key, with any extension.
The exit status is 0 if every answer is right, and otherwise 1.

Examples:
  lexgen grade key.jff answers/
  lexgen grade keys/ submissions/ --sheet marks.csv
  lexgen grade -e '(a|b)*abb' answers/ --require minimal --csv > marks.csv";

/// Compare each of many answers with a key
#[derive(Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen grade [OPTIONS] <KEY|KEYS|-e REGEX> <ANSWER>...")]
pub struct Grade {
    #[command(flatten)]
    inputs: Inputs,

    /// Ask for more than the right language; several may be given
    #[arg(long, value_enum, value_name = "WHAT", value_delimiter = ',')]
    require: Vec<RequirementName>,

    /// Print a JSON object for each answer
    #[arg(long, conflicts_with = "csv")]
    json: bool,

    /// Print a row for a spreadsheet for each answer
    #[arg(long)]
    csv: bool,

    /// Also write the verdicts as CSV, with a row for each student and a column for each question
    #[arg(long, value_name = "FILE")]
    sheet: Option<PathBuf>,

    #[command(flatten)]
    settings: Settings,
}

#[derive(Clone, Copy, ValueEnum)]
enum RequirementName {
    /// A deterministic automaton
    Dfa,
    /// A DFA with a move from each state on each symbol
    Complete,
    /// A DFA with the fewest states, with or without the dead one
    Minimal,
}

impl Grade {
    pub fn run(self) -> Outcome {
        // Only answers have rows, so a faulty key prints no object.
        answers::conclude(self.grade(), false)
    }

    fn grade(&self) -> Result<bool, Stop> {
        let (inputs, tasks) = self.find_tasks()?;
        if tasks.is_empty() {
            return Err(no_answers());
        }
        let keys = inputs.iter().map(|input| self.key(input)).collect::<Result<Vec<_>, _>>()?;
        let judge = Judge { settings: &self.settings, keys: &keys };
        let rows = progress::watch("grading", |announce| judge.rows(&tasks, announce));
        if let Some(path) = &self.sheet {
            let answers = tasks.iter().flat_map(|task| &task.answers).map(|answer| &answer.0);
            let read = Vec::from_iter(inputs.iter().chain(answers).filter_map(Input::path));
            let name = |key: &Input| key.path().map_or_else(|| key.name(), class::question);
            let questions = Vec::from_iter(inputs.iter().map(name));
            console::write_output(path, report::sheet(&questions, &rows), &read)?;
        }
        match (self.json, self.csv) {
            (true, _) => answers::print(&Vec::from_iter(rows.iter().map(Row::to_json)))?,
            (_, true) => console::print_verdict(report::csv(&rows))?,
            _ => console::print_verdict(report::text(&rows, self.settings.wording()))?,
        }
        Ok(rows.iter().all(|row| matches!(row.verdict, Verdict::Right)))
    }

    /// The keys, and what is to be graded by them.
    fn find_tasks(&self) -> Result<(Vec<Input>, Vec<Task>), Stop> {
        let [key, given @ ..] = &self.inputs.0[..] else { return Err(no_answers()) };
        let old_sheet = self.sheet.as_deref().filter(|path| is_sheet(path));
        let left_out = Vec::from_iter(key.path().into_iter().chain(old_sheet));
        let Some(folder) = key.path().filter(|path| path.is_dir()) else {
            return Ok((vec![key.clone()], class::for_one_key(given, &left_out)));
        };
        let keys = class::keys(folder)?;
        let tasks = class::for_each_question(&keys, given, &left_out)?;
        Ok((keys.into_iter().map(Input::File).collect(), tasks))
    }

    fn key(&self, input: &Input) -> Result<Key, Stop> {
        let [language] = self.settings.load([input])?;
        let requirements = self.require.iter().map(|name| match name {
            RequirementName::Dfa => Requirement::Dfa,
            RequirementName::Complete => Requirement::Complete,
            RequirementName::Minimal => Requirement::Minimal,
        });
        Ok(Key::new(self.settings.bench(false), &language, requirements.collect())?)
    }
}

/// Whether a file is the sheet of an earlier run, and so no answer.
fn is_sheet(path: &Path) -> bool {
    let mut start = [0; report::STUDENT.len() + 1];
    let is_read =
        path.is_file() && File::open(path).and_then(|mut it| it.read_exact(&mut start)).is_ok();
    is_read && start.strip_suffix(b",") == Some(report::STUDENT.as_bytes())
}

fn no_answers() -> Stop {
    Failure::Usage("`grade` takes a key and then answers, and found no answer".to_owned()).into()
}
