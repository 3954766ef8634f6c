//! Says whose answer to which question each file is.

use std::path::{Path, PathBuf};

use super::folders::{self, Entry, Found};
use super::report::Seat;
use crate::cli::console::{self, Failure, Outcome};
use crate::cli::workbench::input::Input;
use crate::diagnostic::Diagnostic;
use crate::workbench::labels;

/// An answer, and the reason if it cannot even be opened.
pub type Answer = (Input, Option<Diagnostic>);

/// What makes one row.
pub struct Task {
    /// The place of its key among the keys.
    pub key: usize,
    /// There is none if one key serves all answers.
    pub seat: Option<Seat>,
    /// All files that may be the answer. With none, it is missing from `folder`.
    pub answers: Vec<Answer>,
    pub folder: PathBuf,
    /// The names of the student's files that answer no question.
    pub strays: Vec<String>,
}

impl Task {
    fn of_one_key(answers: Vec<Answer>, folder: PathBuf) -> Task {
        Task { key: 0, seat: None, answers, folder, strays: Vec::new() }
    }
}

/// A task for each answer, and for each folder within a given one that holds nothing.
pub fn for_one_key(given: &[Input], left_out: &[&Path]) -> Vec<Task> {
    let task = |answer| Task::of_one_key(vec![answer], PathBuf::new());
    let mut tasks = Vec::new();
    for input in given {
        let Some(folder) = input.path().filter(|path| path.is_dir()) else {
            tasks.push(task((input.clone(), None)));
            continue;
        };
        for entry in folders::entries(folder, left_out) {
            match entry {
                Entry::File(found) => tasks.push(task(answer(found))),
                Entry::Folder(inner) if folders::files(&inner, &[]).is_empty() => {
                    tasks.push(Task::of_one_key(Vec::new(), inner));
                }
                Entry::Folder(inner) => {
                    tasks
                        .extend(folders::files(&inner, left_out).into_iter().map(answer).map(task));
                }
            }
        }
    }
    tasks
}

/// The keys in a folder, with `q2` before `q10`.
pub fn keys(folder: &Path) -> Outcome<Vec<PathBuf>> {
    let mut keys = Vec::new();
    for (path, fault) in folders::files(folder, &[]) {
        if let Some(fault) = fault {
            return Err(fault.note(format!("`{}` is among the keys", shown(&path))).into());
        }
        keys.push(path);
    }
    keys.sort_by_cached_key(|path| natural_order(&question(path)));
    match keys.windows(2).find(|two| is_same_name(&question(&two[0]), &question(&two[1]))) {
        _ if keys.is_empty() => Err(Failure::Usage(format!("`{}` holds no key", shown(folder)))),
        Some([one, other]) => Err(Failure::Usage(format!(
            "`{}` and `{}` are keys for the same question",
            shown(one),
            shown(other)
        ))),
        _ => Ok(keys),
    }
}

/// A task for each student and each key.
pub fn for_each_question(
    keys: &[PathBuf],
    given: &[Input],
    left_out: &[&Path],
) -> Outcome<Vec<Task>> {
    let questions = Vec::from_iter(keys.iter().map(|key| question(key)));
    let mut tasks = Vec::new();
    for input in given {
        let folder = input.path().filter(|path| path.is_dir()).ok_or_else(|| {
            let name = input.name();
            let hint = if is_archive(&name) { "; unpack it first" } else { "" };
            Failure::Usage(format!(
                "with a folder of keys the answers are in folders, and `{name}` is none{hint}"
            ))
        })?;
        for student in students(folder, &questions, left_out) {
            tasks.extend(of_student(&student, &questions, left_out));
        }
    }
    Ok(tasks)
}

/// The folders within one, unless that is a student's own: it has answers, and none of those has.
fn students(folder: &Path, questions: &[String], left_out: &[&Path]) -> Vec<PathBuf> {
    let (mut students, mut loose) = (Vec::new(), Vec::new());
    for entry in folders::entries(folder, left_out) {
        match entry {
            Entry::File((path, _)) => loose.push(path),
            Entry::Folder(inner) => students.push(inner),
        }
    }
    let is_answer = |path: &Path| answered(path, questions).is_some();
    let has_answer =
        |inner: &PathBuf| folders::files(inner, left_out).iter().any(|it| is_answer(&it.0));
    if loose.iter().any(|path| is_answer(path)) && !students.iter().any(has_answer) {
        return vec![folder.to_owned()];
    }
    let warning = |path: &PathBuf| {
        let help = match is_archive(&shown(path)) {
            true => "unpack it into a folder of its own",
            false => "give each student a folder; in Moodle, download the submissions in folders",
        };
        Diagnostic::warning(format!(
            "`{}` is in no student's folder, and is not graded",
            shown(path)
        ))
        .help(help)
    };
    console::report(None, &Vec::from_iter(loose.iter().map(warning)));
    students
}

fn of_student(folder: &Path, questions: &[String], left_out: &[&Path]) -> Vec<Task> {
    let (mut answers, mut strays) = (vec![Vec::new(); questions.len()], Vec::new());
    for found in folders::files(folder, left_out) {
        match answered(&found.0, questions) {
            Some(key) => answers[key].push(answer(found)),
            None => strays.push(file_name(&found.0)),
        }
    }
    // The folder may be given as `.`.
    let student = file_name(&std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned()));
    let task = |(key, answers): (usize, Vec<Answer>)| {
        let seat = Seat { student: student.clone(), question: questions[key].clone() };
        Task { key, seat: Some(seat), answers, folder: folder.to_owned(), strays: strays.clone() }
    };
    answers.into_iter().enumerate().map(task).collect()
}

/// The place of the question that a file answers. An editor may have added an extension, as in `q1.re.txt`.
fn answered(path: &Path, questions: &[String]) -> Option<usize> {
    let stem = question(path);
    let inner = Path::new(&stem)
        .extension()
        .filter(|it| it.to_string_lossy().starts_with(char::is_alphabetic));
    let shorter = inner.map(|_| question(Path::new(&stem)));
    let place = |name: &str| questions.iter().position(|known| is_same_name(known, name));
    place(&stem).or_else(|| place(&shorter?))
}

pub fn question(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().trim().to_owned()
}

fn is_same_name(one: &str, other: &str) -> bool {
    one.to_lowercase() == other.to_lowercase()
}

/// Each run of digits counts by its length first.
fn natural_order(name: &str) -> Vec<(usize, Vec<char>)> {
    let letters = Vec::from_iter(name.to_lowercase().chars());
    let runs = letters.chunk_by(|one, next| one.is_ascii_digit() && next.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec()))
        .collect()
}

pub fn is_archive(name: &str) -> bool {
    [".zip", ".rar", ".7z", ".tar", ".gz", ".tgz"]
        .iter()
        .any(|end| name.to_lowercase().ends_with(end))
}

fn answer((path, fault): Found) -> Answer {
    (Input::File(path), fault)
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

fn shown(path: &Path) -> String {
    labels::text(&path.to_string_lossy())
}
