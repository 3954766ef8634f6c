//! Runs cargo on this package.

use std::process::{Command, Stdio};

use crate::error::Result;

pub fn command(name: &str) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([name, "--manifest-path", concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml")]);
    cargo
}

/// What a command prints. Its messages go to the terminal.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
