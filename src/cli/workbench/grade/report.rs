//! The row of each answer, for a reader, a script or a spreadsheet.

use serde_json::{json, Value};

use crate::cli::workbench::answers;
use crate::diagnostic::printable;
use crate::workbench::grading::Fault;
use crate::workbench::{grid, labels, spreadsheet, Error, Phrase, Wording};

pub struct Row {
    /// If the answer is missing, this is the folder that lacks it.
    pub file: String,
    pub seat: Option<Seat>,
    pub verdict: Verdict,
    /// The headline of each warning that reading the answer gave.
    pub warnings: Vec<String>,
}

/// Whose answer to which question a row is about.
#[derive(Clone)]
pub struct Seat {
    pub student: String,
    pub question: String,
}

pub enum Verdict {
    Right,
    Wrong(Fault),
    /// The error's message and place. Its source is not kept, since it may be huge.
    Unreadable(Value),
    Missing,
}

impl Verdict {
    fn name(&self) -> &'static str {
        match self {
            Verdict::Right => "right",
            Verdict::Wrong(_) => "wrong",
            Verdict::Unreadable(_) => "unreadable",
            Verdict::Missing => "missing",
        }
    }
}

/// The first heading of a sheet.
pub const STUDENT: &str = "student";

const COLUMNS: [&str; 7] = ["file", "verdict", "reason", "word", "accepts", "error", "warnings"];

impl From<Error> for Verdict {
    fn from(error: Error) -> Verdict {
        Verdict::Unreadable(answers::fault(&error))
    }
}

impl Row {
    /// It has only the fields that apply.
    pub fn to_json(&self) -> Value {
        let mut object = match &self.verdict {
            Verdict::Right | Verdict::Missing => json!({}),
            Verdict::Wrong(Fault { reason, difference: None }) => json!({ "reason": reason }),
            Verdict::Wrong(Fault { reason, difference: Some(found) }) => {
                json!({ "reason": reason, "word": found.word(), "accepts": found.is_in_first() })
            }
            Verdict::Unreadable(fault) => fault.clone(),
        };
        (object["file"], object["verdict"]) = (json!(self.file), json!(self.verdict.name()));
        if let Some(Seat { student, question }) = &self.seat {
            (object[STUDENT], object["question"]) = (json!(student), json!(question));
        }
        if !self.warnings.is_empty() {
            object["warnings"] = json!(self.warnings);
        }
        object
    }
}

pub fn csv(rows: &[Row]) -> String {
    let mut columns = COLUMNS.to_vec();
    if rows.iter().any(|row| row.seat.is_some()) {
        columns.extend([STUDENT, "question"]);
    }
    let lines = rows.iter().map(|row| {
        let object = row.to_json();
        spreadsheet::row(columns.iter().map(|&column| match &object[column] {
            Value::Null => String::new(),
            Value::Bool(value) => value.to_string(),
            _ if column == "error" => spreadsheet::text(&placed(&object)),
            Value::String(text) => spreadsheet::text(&printable(text)),
            _ => spreadsheet::text(&printable(&row.warnings.join("; "))),
        }))
    });
    [spreadsheet::row(&columns)].into_iter().chain(lines).collect()
}

/// The rows of a student stand together, in the order of the questions. With one key, each file is a student.
pub fn sheet(questions: &[String], rows: &[Row]) -> String {
    let cell = |text: &str| spreadsheet::text(&printable(text));
    let head = spreadsheet::row(
        [STUDENT].into_iter().chain(questions.iter().map(String::as_str)).map(cell),
    );
    let lines = rows.chunks(questions.len()).map(|own| {
        let student = own[0].seat.as_ref().map_or(&own[0].file, |seat| &seat.student);
        spreadsheet::row(
            [student.as_str()]
                .into_iter()
                .chain(own.iter().map(|row| row.verdict.name()))
                .map(cell),
        )
    });
    [head].into_iter().chain(lines).collect()
}

/// A line for each answer and each warning, and a last one with the totals.
pub fn text(rows: &[Row], wording: Wording) -> String {
    let (mut right, mut wrong, mut unreadable, mut missing) = (0, 0, 0, 0);
    let mut table = Vec::new();
    for row in rows {
        let (count, verdict, remark) = match &row.verdict {
            Verdict::Right => (&mut right, Phrase::Right, String::new()),
            Verdict::Wrong(fault) => (&mut wrong, Phrase::Wrong, fault.reason.clone()),
            Verdict::Unreadable(fault) => (&mut unreadable, Phrase::Unreadable, placed(fault)),
            Verdict::Missing => (&mut missing, Phrase::Missing, String::new()),
        };
        *count += 1;
        let warnings =
            row.warnings.iter().map(|warning| format!("(warning: {})", printable(warning)));
        let remarks: Vec<_> =
            Some(remark).filter(|text| !text.is_empty()).into_iter().chain(warnings).collect();
        let names = row.seat.as_ref().map_or(vec![&row.file], |it| vec![&it.student, &it.question]);
        let names = names.into_iter().map(|name| labels::text(name));
        table.push(names.chain([wording.say(verdict), remarks.join(" ")]).collect());
    }
    let mut tally = wording.say(Phrase::Tally { right, wrong, unreadable });
    tally
        .extend((missing > 0).then(|| format!(", {}", wording.say(Phrase::MissingCount(missing)))));
    grid::lines(&table).chain([String::new(), tally]).map(|line| line + "\n").collect()
}

/// The message of an error, after its line if it has one.
fn placed(fault: &Value) -> String {
    let message = printable(fault["error"].as_str().unwrap_or_default());
    fault["line"].as_u64().map_or(message.clone(), |line| format!("line {line}: {message}"))
}
