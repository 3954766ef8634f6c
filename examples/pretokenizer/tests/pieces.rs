//! Runs the example.

use std::io::Write;
use std::process::{Command, Stdio};

#[test]
fn each_step_splits_the_pieces_of_the_one_before() {
    let mut program = Command::new(env!("CARGO_BIN_EXE_example-pretokenizer"));
    let mut child = program.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    // It|'s| |202|6|,|  | año|!|\n
    child.stdin.take().unwrap().write_all("It's 2026,   año!\n".as_bytes()).unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"10\n");
}
