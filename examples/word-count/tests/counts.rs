//! Runs the example.

use std::io::Write;
use std::process::{Command, Stdio};

#[test]
fn counts_lines_words_and_characters() {
    let mut program = Command::new(env!("CARGO_BIN_EXE_example-word-count"));
    let mut child = program.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all("un  año\n\ny más\n".repeat(10_000).as_bytes()).unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"30000 40000 150000\n");
}
