//! Measures how large a JSON lexer is: its state, and its share of a program.

use std::process::Command;

use crate::error::Result;
use crate::{cargo, table};

pub fn print() -> Result<()> {
    let bare = program_bytes("no_lexer")?;
    let mut lines = vec![["A JSON lexer", "State, bytes", "Share of a program, KB"]
        .map(str::to_owned)
        .to_vec()];
    for (name, state) in [
        ("logos", with_logos::json::STATE_BYTES),
        ("derive", with_derive::json::STATE_BYTES),
        ("spec", with_spec::json::STATE_BYTES),
    ] {
        let share = (program_bytes(&format!("json_{name}"))? - bare) / 1e3;
        lines.push(vec![name.to_owned(), state.to_string(), format!("{share:.1}")]);
    }
    table::print(&lines);
    Ok(())
}

/// The code and data of an example in the release profile, as binutils' `size` counts them.
fn program_bytes(example: &str) -> Result<f64> {
    let mut build = cargo::command("build");
    build.args([
        "--release",
        "--workspace",
        "--exclude=with-peers",
        "--quiet",
        "--message-format=json-render-diagnostics",
        "--example",
        example,
    ]);
    let executable = |line: &str| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        Some(message["executable"].as_str()?.to_owned())
    };
    let program =
        cargo::output(&mut build)?.lines().find_map(executable).ok_or("cargo built no program")?;
    let sizes = cargo::output(Command::new("size").arg(program))?;
    let numbers = sizes.lines().nth(1).ok_or("`size` printed no numbers")?.split_whitespace();
    numbers.take(2).map(|text_or_data| Ok(text_or_data.parse::<f64>()?)).sum()
}
