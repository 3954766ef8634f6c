//! The options of `grade`, and the threads that judge the answers.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::OnceLock;
use std::thread;

use clap::{Args, ValueEnum};

use super::folders::{self, Found};
use super::report::{self, Row, Verdict};
use crate::cli::console::{self, Failure, Outcome};
use crate::cli::progress;
use crate::cli::workbench::answers;
use crate::cli::workbench::input::{Input, Inputs};
use crate::cli::workbench::settings::{Settings, Stop};
use crate::diagnostic::{Diagnostic, Source};
use crate::workbench::grading::{Key, Requirement};
use crate::workbench::{Error, ErrorKind};

const EXAMPLES: &str = "\
The first input is the key. Each other is an answer, or a folder of answers.
The exit status is 0 if every answer is right, and otherwise 1.

Examples:
  lexgen grade key.jff answers/
  lexgen grade -e '(a|b)*abb' answers/ --require minimal --csv > marks.csv";

/// Each thread may hold an automaton as large as the limit allows.
const MAX_THREADS: usize = 4;

/// As much as the main thread has, since passes over a regex recurse.
const STACK_SIZE: usize = 8 << 20;

/// Compare each of many answers with a key
#[derive(Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen grade [OPTIONS] <KEY|-e REGEX> <ANSWER>...")]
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

/// An answer, and the reason if it cannot even be opened.
type Answer = (Input, Option<Diagnostic>);

impl Grade {
    pub fn run(self) -> Outcome {
        // Only answers have rows, so a faulty key prints no object.
        answers::conclude(self.grade(), false)
    }

    fn grade(&self) -> Result<bool, Stop> {
        let [key, given @ ..] = &self.inputs.0[..] else { return Err(no_answers()) };
        let answers = gather(given, key);
        if answers.is_empty() {
            return Err(no_answers());
        }
        let [language] = self.settings.load([key])?;
        let requirements = self.require.iter().map(|name| match name {
            RequirementName::Dfa => Requirement::Dfa,
            RequirementName::Complete => Requirement::Complete,
            RequirementName::Minimal => Requirement::Minimal,
        });
        let key = Key::new(self.settings.bench(false), &language, requirements.collect())?;
        let rows = progress::watch("grading", |announce| self.judge_all(&key, &answers, announce));
        match (self.json, self.csv) {
            (true, _) => answers::print(&Vec::from_iter(rows.iter().map(Row::to_json)))?,
            (_, true) => console::print_verdict(report::csv(&rows))?,
            _ => console::print_verdict(report::text(&rows, self.settings.wording()))?,
        }
        Ok(rows.iter().all(|row| matches!(row.verdict, Verdict::Right)))
    }

    /// Each thread takes the next answer that none has taken, so a slow one holds up no other.
    fn judge_all(
        &self,
        key: &Key,
        answers: &[Answer],
        announce: &(dyn Fn(String) + Sync),
    ) -> Vec<Row> {
        let rows: Vec<_> = answers.iter().map(|_| OnceLock::new()).collect();
        let (taken, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let work = || {
            let places = std::iter::repeat_with(|| taken.fetch_add(1, Ordering::Relaxed));
            for place in places.take_while(|&place| place < answers.len()) {
                rows[place].get_or_init(|| self.judge(key, &answers[place]));
                announce(format!(
                    "graded {} of {}",
                    done.fetch_add(1, Ordering::Relaxed) + 1,
                    answers.len()
                ));
            }
        };
        thread::scope(|scope| {
            let count = thread::available_parallelism().map_or(1, NonZero::get).min(MAX_THREADS);
            // If no thread can be had, this one does all the work.
            (1..count).for_each(|_| {
                drop(thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, work))
            });
            work();
        });
        rows.into_iter().filter_map(OnceLock::into_inner).collect()
    }

    fn judge(&self, key: &Key, (input, fault): &Answer) -> Row {
        let mut warnings = Vec::new();
        let language = match fault {
            Some(fault) => Err(Error::new(ErrorKind::Unreadable, fault.clone())),
            None => self.settings.read(input, stands_alone),
        };
        let judged = language.and_then(|language| {
            warnings.extend(language.warnings.iter().map(|warning| warning.message.clone()));
            key.judge(&language)
        });
        let verdict =
            judged.map_or_else(Verdict::from, |fault| fault.map_or(Verdict::Right, Verdict::Wrong));
        let file = input.path().map_or_else(|| input.name(), |path| path.display().to_string());
        Row { file, verdict, warnings }
    }
}

/// The answers, with each folder replaced by its files.
fn gather(given: &[Input], key: &Input) -> Vec<Answer> {
    let answers = given.iter().flat_map(|input| match input.path().filter(|path| path.is_dir()) {
        Some(folder) => {
            let mut found: Vec<Found> = Vec::new();
            folders::collect(folder, key.path(), &mut found);
            found.into_iter().map(|(path, fault)| (Input::File(path), fault)).collect()
        }
        None => vec![(input.clone(), None)],
    });
    answers.collect()
}

/// Refuses an answer that includes another file, which might be the key.
fn stands_alone(source: &Source) -> Result<(), Diagnostic> {
    const INCLUDE: &str = "%include";
    source.text().find(INCLUDE).map_or(Ok(()), |at| {
        Err(Diagnostic::error("an answer may not include other files").at(at..at + INCLUDE.len()))
    })
}

fn no_answers() -> Stop {
    Failure::Usage("`grade` takes a key and then answers, and found no answer".to_owned()).into()
}
