//! Runs the example.

#[test]
fn replays_edits_on_its_sample() {
    let output =
        std::process::Command::new(env!("CARGO_BIN_EXE_example-highlight")).output().unwrap();
    let output = String::from_utf8_lossy(&output.stdout);
    let expected = r#"34 tokens
"" to "x" at byte 36: 0 tokens became 1
"x" to "x = 1;" at byte 36: 0 tokens became 3
"" to "/*" at byte 36: 30 tokens became 1
"/*" to "" at byte 36: 1 tokens became 30
"x = 1;" to "" at byte 36: 4 tokens became 0
"#;
    assert_eq!(output.split_once("}\n").unwrap().1, expected);
}
