//! The row of each answer, for a reader, a script or a spreadsheet.

use serde_json::{json, Value};

use crate::cli::workbench::answers;
use crate::diagnostic::printable;
use crate::workbench::grading::Fault;
use crate::workbench::{grid, labels, spreadsheet, Error, Phrase, Wording};

pub struct Row {
    pub file: String,
    pub verdict: Verdict,
    /// The headline of each warning that reading the answer gave.
    pub warnings: Vec<String>,
}

pub enum Verdict {
    Right,
    Wrong(Fault),
    /// The error's message and place. Its source is not kept, since it may be huge.
    Unreadable(Value),
}

const COLUMNS: [&str; 7] = ["file", "verdict", "reason", "word", "accepts", "error", "warnings"];

impl From<Error> for Verdict {
    fn from(error: Error) -> Verdict {
        Verdict::Unreadable(answers::fault(&error))
    }
}

impl Row {
    /// It has only the fields that apply.
    pub fn to_json(&self) -> Value {
        let (mut object, verdict) = match &self.verdict {
            Verdict::Right => (json!({}), "right"),
            Verdict::Wrong(Fault { reason, difference: None }) => {
                (json!({ "reason": reason }), "wrong")
            }
            Verdict::Wrong(Fault { reason, difference: Some(found) }) => (
                json!({ "reason": reason, "word": found.word(), "accepts": found.is_in_first() }),
                "wrong",
            ),
            Verdict::Unreadable(fault) => (fault.clone(), "unreadable"),
        };
        (object["file"], object["verdict"]) = (json!(self.file), json!(verdict));
        if !self.warnings.is_empty() {
            object["warnings"] = json!(self.warnings);
        }
        object
    }
}

pub fn csv(rows: &[Row]) -> String {
    let lines = rows.iter().map(|row| {
        let object = row.to_json();
        spreadsheet::row(COLUMNS.map(|column| match &object[column] {
            Value::Null => String::new(),
            Value::Bool(value) => value.to_string(),
            _ if column == "error" => spreadsheet::text(&placed(&object)),
            Value::String(text) => spreadsheet::text(&printable(text)),
            _ => spreadsheet::text(&printable(&row.warnings.join("; "))),
        }))
    });
    [spreadsheet::row(COLUMNS)].into_iter().chain(lines).collect()
}

/// A line for each answer and each warning, and a last one with the totals.
pub fn text(rows: &[Row], wording: Wording) -> String {
    let (mut right, mut wrong, mut unreadable) = (0, 0, 0);
    let mut table = Vec::new();
    for row in rows {
        let (count, verdict, remark) = match &row.verdict {
            Verdict::Right => (&mut right, Phrase::Right, String::new()),
            Verdict::Wrong(fault) => (&mut wrong, Phrase::Wrong, fault.reason.clone()),
            Verdict::Unreadable(fault) => (&mut unreadable, Phrase::Unreadable, placed(fault)),
        };
        *count += 1;
        let warnings =
            row.warnings.iter().map(|warning| format!("(warning: {})", printable(warning)));
        let remarks: Vec<_> =
            Some(remark).filter(|text| !text.is_empty()).into_iter().chain(warnings).collect();
        table.push(vec![labels::text(&row.file), wording.say(verdict), remarks.join(" ")]);
    }
    let tally = wording.say(Phrase::Tally { right, wrong, unreadable });
    grid::lines(&table).chain([String::new(), tally]).map(|line| line + "\n").collect()
}

/// The message of an error, after its line if it has one.
fn placed(fault: &Value) -> String {
    let message = printable(fault["error"].as_str().unwrap_or_default());
    fault["line"].as_u64().map_or(message.clone(), |line| format!("line {line}: {message}"))
}
