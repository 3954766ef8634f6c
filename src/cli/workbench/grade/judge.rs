//! Gives each answer its verdict, on a few threads.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::OnceLock;
use std::thread;

use super::class::{is_archive, Answer, Task};
use super::report::{Row, Verdict};
use crate::cli::console;
use crate::cli::workbench::settings::Settings;
use crate::diagnostic::{Diagnostic, Source};
use crate::workbench::grading::Key;
use crate::workbench::{Error, ErrorKind, Syntax};

/// Each thread may hold an automaton as large as the limit allows.
const MAX_THREADS: usize = 4;

/// As much as the main thread has, since passes over a regex recurse.
const STACK_SIZE: usize = 8 << 20;

/// The syntaxes of textbooks, by their names for `--syntax`.
const TEXTBOOKS: [(Syntax, &str); 2] = [(Syntax::Plus, "plus"), (Syntax::Slash, "slash")];

/// How many of a student's other files are named where an answer is missing.
const MAX_STRAYS: usize = 5;

pub struct Judge<'j> {
    pub settings: &'j Settings,
    pub keys: &'j [Key],
}

impl Judge<'_> {
    /// Each thread takes the next task that none has taken, so a slow one holds up no other.
    pub fn rows(&self, tasks: &[Task], announce: &(dyn Fn(String) + Sync)) -> Vec<Row> {
        let rows: Vec<_> = tasks.iter().map(|_| OnceLock::new()).collect();
        let (taken, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let work = || {
            let places = std::iter::repeat_with(|| taken.fetch_add(1, Ordering::Relaxed));
            for place in places.take_while(|&place| place < tasks.len()) {
                rows[place].get_or_init(|| self.row(&tasks[place]));
                announce(format!(
                    "graded {} of {}",
                    done.fetch_add(1, Ordering::Relaxed) + 1,
                    tasks.len()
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

    /// Of several files, one that is wrong counts, so that handing in many gains nothing.
    fn row(&self, task: &Task) -> Row {
        let rows =
            Vec::from_iter(task.answers.iter().map(|it| self.answer(&self.keys[task.key], it)));
        let files = Vec::from_iter(rows.iter().map(|row| format!("`{}`", row.file)));
        let rank = |row: &Row| match row.verdict {
            Verdict::Wrong(_) => 0,
            Verdict::Right => 1,
            Verdict::Unreadable(_) | Verdict::Missing => 2,
        };
        let mut row = rows.into_iter().min_by_key(rank).unwrap_or_else(|| missing(task));
        if files.len() > 1 {
            row.warnings.push(format!("this question has several answers: {}", files.join(", ")));
        }
        Row { seat: task.seat.clone(), ..row }
    }

    fn answer(&self, key: &Key, answer: &Answer) -> Row {
        let (row, may_be_regex) = self.reading(key, answer, self.settings.syntax());
        let can_be_read_again = answer.0.path().is_none_or(|path| !console::is_dash(path));
        let is_settled = matches!(row.verdict, Verdict::Right) || self.settings.syntax().is_some();
        if is_settled || !may_be_regex || !can_be_read_again {
            return row;
        }
        let other = TEXTBOOKS.into_iter().find_map(|(syntax, name)| {
            let (mut row, _) = self.reading(key, answer, Some(syntax));
            row.warnings.push(format!("this is right only as `--syntax {name}` reads it"));
            matches!(row.verdict, Verdict::Right).then_some(row)
        });
        other.unwrap_or(row)
    }

    /// The row for one way to read an answer, and whether another syntax might give another.
    fn reading(&self, key: &Key, (input, fault): &Answer, syntax: Option<Syntax>) -> (Row, bool) {
        let language = match fault {
            Some(fault) => Err(Error::new(ErrorKind::Unreadable, fault.clone())),
            None => self.settings.read_as(input, syntax, stands_alone),
        };
        let (mut warnings, mut is_regex) = (Vec::new(), false);
        let judged = language.and_then(|language| {
            warnings.extend(language.warnings.iter().map(|warning| warning.message.clone()));
            is_regex = language.is_regex();
            key.judge(&language)
        });
        let may_be_regex =
            judged.as_ref().map_or_else(|it| it.kind() == ErrorKind::Invalid, |_| is_regex);
        let verdict =
            judged.map_or_else(Verdict::from, |fault| fault.map_or(Verdict::Right, Verdict::Wrong));
        let file = input.path().map_or_else(|| input.name(), |path| path.display().to_string());
        (Row { file, seat: None, verdict, warnings }, may_be_regex)
    }
}

fn missing(task: &Task) -> Row {
    let warning = |name: &String| match is_archive(name) {
        true => format!("`{name}` is an archive; unpack it, and grade again"),
        false => format!("`{name}` has the name of no question"),
    };
    let warnings = task.strays.iter().take(MAX_STRAYS).map(warning).collect();
    Row { file: task.folder.display().to_string(), seat: None, verdict: Verdict::Missing, warnings }
}

/// Refuses an answer that includes another file, which might be the key.
fn stands_alone(source: &Source) -> Result<(), Diagnostic> {
    const INCLUDE: &str = "%include";
    source.text().find(INCLUDE).map_or(Ok(()), |at| {
        Err(Diagnostic::error("an answer may not include other files").at(at..at + INCLUDE.len()))
    })
}
