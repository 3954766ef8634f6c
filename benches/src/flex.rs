//! Runs a scanner that flex made. It has a process of its own, and times itself.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use common::tokens::List;

use crate::error::Result;
use crate::inputs::Input;

pub fn tokens(program: &Path, input: &Input) -> Result<List> {
    let numbers = run(program, input, 0)?;
    Ok(numbers.chunks_exact(3).map(|n| [n[0] as u32, n[1] as u32, n[2] as u32]).collect())
}

/// The time of all passes, and their checksum.
pub fn time(program: &Path, input: &Input, passes: u32) -> Result<(Duration, u64)> {
    match run(program, input, passes)?[..] {
        [nanoseconds, digest] => Ok((Duration::from_nanos(nanoseconds), digest)),
        _ => Err("flex's scanner printed no time".into()),
    }
}

/// The numbers that the scanner prints. It reads all its input before it prints any.
fn run(program: &Path, input: &Input, passes: u32) -> Result<Vec<u64>> {
    let mut command = Command::new(program);
    command.arg(passes.to_string()).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn()?;
    let text: String = input.terminated_pieces().collect();
    child.stdin.take().ok_or("no pipe to flex")?.write_all(text.as_bytes())?;
    let output = String::from_utf8(child.wait_with_output()?.stdout)?;
    output.split_ascii_whitespace().map(|number| Ok(number.parse()?)).collect()
}
