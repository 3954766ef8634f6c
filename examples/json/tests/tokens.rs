//! Runs the example.

#[test]
fn lexes_its_sample() {
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_example-json")).output().unwrap();
    let expected = r#"1:1 ObjectStart
1:2 String("\"año\"")
1:7 Colon
1:9 ArrayStart
1:10 Number(-1500.0)
1:16 Comma
1:18 Bool(true)
1:22 Comma
1:24 Null
1:28 ArrayEnd
1:29 ObjectEnd
"#;
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected);
}
