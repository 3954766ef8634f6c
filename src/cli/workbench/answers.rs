//! Answers as JSON, by which a script tells a "no" from an input that could not be read.

use serde_json::{json, Value};

use super::settings::Stop;
use crate::cli::console::{self, Failure, Outcome};
use crate::cli::json::line;
use crate::workbench::Error;

/// Prints each object on a line of its own.
pub fn print(objects: &[Value]) -> Outcome {
    console::print_verdict(objects.iter().map(|object| line(object) + "\n").collect::<String>())
}

/// The status for a yes or a no. With `as_json`, a faulty input is also printed as an object.
pub fn conclude(answer: Result<bool, Stop>, as_json: bool) -> Outcome {
    if let (Err(Stop::Input(error)), true) = (&answer, as_json) {
        let mut object = fault(error);
        object["file"] = json!(error.source.as_ref().map(|source| source.name()));
        print(&[object])?;
    }
    answer?.then_some(()).ok_or(Failure::Quiet)
}

/// The message of an error, and its place or nulls.
pub fn fault(error: &Error) -> Value {
    json!({ "error": error.message(), "line": error.line(), "column": error.column() })
}
