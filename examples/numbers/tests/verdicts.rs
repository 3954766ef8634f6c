//! Runs the example.

#[test]
fn specs_and_enums_give_the_textbooks_answers() {
    let output =
        std::process::Command::new(env!("CARGO_BIN_EXE_example-numbers")).output().unwrap();
    let output = String::from_utf8(output.stdout).unwrap();
    let rows: Vec<Vec<_>> =
        output.lines().skip(1).map(|row| row.split_whitespace().collect()).collect();
    let expected = [
        ("-277", "Literal", "Integer"),
        ("3.1416", "Literal", "Real"),
        ("0.87E-5", "Literal", "Real"),
        ("0", "Literal", "Integer"),
        ("+0", "Literal", "Integer"),
        ("3.", "Literal", "Real"),
        ("1.E+", "Literal", "Real"),
        ("007", "-", "Octal"),
        ("0x1F", "-", "Hexadecimal"),
        ("08", "-", "-"),
        (".5", "-", "-"),
        ("1E+5", "-", "-"),
        ("1.5E5", "-", "-"),
    ];
    assert_eq!(
        rows,
        expected.map(|(text, given, extended)| [text, given, given, extended, extended])
    );
}
