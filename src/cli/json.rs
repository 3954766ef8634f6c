//! The JSON that `check` and `scan` print.

use serde_json::{json, Value};

use crate::diagnostic::{is_unprintable, Diagnostic, Severity, Source, Span};

/// A value on one line. Whatever could command a terminal or end a line is escaped, which is more
/// than JSON demands.
pub fn line(value: &Value) -> String {
    let text = value.to_string();
    if !text.contains(is_unprintable) {
        return text;
    }
    let escape =
        |c: char| if is_unprintable(c) { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    text.chars().map(escape).collect()
}

pub fn diagnostic(diagnostic: &Diagnostic, source: Option<&Source>) -> String {
    let labels = diagnostic.labels.iter();
    let mut object = json!({
        "severity": match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        },
        "name": diagnostic.lint.map(|lint| lint.name()),
        "message": diagnostic.message,
        "labels": Vec::from_iter(labels.map(|label| {
            placed(json!({ "message": label.text }), source.zip(Some(label.span)))
        })),
        "notes": diagnostic.notes,
        "help": diagnostic.help,
        "rendered": diagnostic.render(source, false),
    });
    object = placed(object, source.zip(diagnostic.span()));
    if object["file"].is_null() {
        object["file"] = json!(source.map(Source::name));
    }
    line(&object)
}

/// Adds the file of a span and where it starts and ends, or nulls.
fn placed(mut object: Value, place: Option<(&Source, Span)>) -> Value {
    let start = place.map(|(source, span)| source.position(span.start));
    let end = place.map(|(source, span)| source.position(span.end));
    object["file"] = json!(place.map(|(source, span)| &source.file(span.start).name));
    object["line"] = json!(start.map(|start| start.line));
    object["column"] = json!(start.map(|start| start.column));
    object["end_line"] = json!(end.map(|end| end.line));
    object["end_column"] = json!(end.map(|end| end.column));
    object
}
