//! A test for each block of code in the manual. `build/main.rs` says how they are made.

#![deny(warnings)]
#![allow(dead_code, reason = "a snippet shows more than its test uses")]

use std::path::Path;
use std::process::Command;

include!(concat!(env!("OUT_DIR"), "/tests.rs"));

/// What the pages call: `lexgen ARGUMENTS` and `cargo run -q -- ARGUMENTS`.
const COMMANDS: &str =
    r#"lexgen() { "$BOTH" "$@"; }; cargo() { shift 3; PROGRAM=$PAGE "$BOTH" "$@"; }"#;

/// Runs each command of a `console` block in its folder, and compares what it prints.
fn replay(folder: &str, program: &str, block: &str) {
    for step in format!("\n{block}").trim_end().split("\n$ ").skip(1) {
        let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
        let ended = Command::new("/bin/sh")
            .args(["-c", &format!("{COMMANDS}; {command}")])
            .envs([("BOTH", env!("CARGO_BIN_EXE_docs-program")), ("PAGE", program)])
            .env_remove("PROGRAM")
            .current_dir(Path::new(env!("OUT_DIR")).join(folder))
            .output()
            .unwrap();
        let printed = String::from_utf8([ended.stderr, ended.stdout].concat()).unwrap();
        assert!(printed.trim_end() == shown, "`{command}` printed:\n{printed}");
    }
}
