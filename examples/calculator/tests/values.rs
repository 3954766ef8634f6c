//! Runs the example.

fn calculate(expression: &str) -> String {
    let mut program = std::process::Command::new(env!("CARGO_BIN_EXE_example-calculator"));
    let output = program.arg(expression).output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[test]
fn operators_bind_as_usual() {
    assert_eq!(calculate("2 * (3 + 4) - -2^2 / 8e0"), "14.5\n");
}

#[test]
fn the_lexers_errors_come_through_the_parser() {
    assert_eq!(calculate("1 + ?"), "unexpected character '?' at byte 4\n");
}
