//! Runs the example.

#[test]
fn replays_edits_on_its_sample() {
    let output =
        std::process::Command::new(env!("CARGO_BIN_EXE_example-highlight")).output().unwrap();
    let output = String::from_utf8_lossy(&output.stdout);
    let expected = r#"34 tokens
"" to "x" at byte 36: 2 tokens became 3
"x" to "x = 1;" at byte 36: 3 tokens became 6
"" to "/*" at byte 36: 31 tokens became 2
"/*" to "" at byte 36: 2 tokens became 31
"x = 1;" to "" at byte 36: 6 tokens became 2
"#;
    assert_eq!(output.split_once("}\n").unwrap().1, expected);
}
