//! What the test programs share.
#![allow(dead_code, reason = "each of them uses only a part")]

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

/// How a run ended.
#[derive(Debug, PartialEq)]
pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// Runs a command on this input to its end, which must not come by a signal.
pub fn feed(command: &mut Command, input: &[u8]) -> Ran {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A program that fails may not read its input.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran {
        status: output.status.code().unwrap(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

impl Ran {
    pub fn new(status: i32, stdout: &str, stderr: &str) -> Ran {
        Ran { status, stdout: stdout.into(), stderr: stderr.into() }
    }

    /// The object on each line of the output.
    pub fn objects(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Asserts the status, and that standard error holds `message`.
    #[track_caller]
    pub fn assert(&self, status: i32, message: &str) {
        assert!(self.status == status && self.stderr.contains(message), "{self:#?}");
    }
}

/// How many seeds a random test tries. Set `LEXGEN_ROUNDS` for a longer search.
pub fn rounds(usual: u64) -> u64 {
    std::env::var("LEXGEN_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}
