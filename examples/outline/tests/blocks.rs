//! Runs the example.

#[test]
fn one_line_break_closes_two_blocks() {
    let output =
        std::process::Command::new(env!("CARGO_BIN_EXE_example-outline")).output().unwrap();
    let expected = "for row in rows : ; { if valid ( row , strict ) : ; { print row ; } } done ;\n";
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected);
}
