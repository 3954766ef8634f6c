//! How errors and warnings look.

use insta::assert_snapshot;

use crate::support::Sandbox;

fn checked(spec: &str) -> String {
    Sandbox::with_spec(spec).run(&["check", "spec.l"]).stderr
}

#[test]
fn all_errors_come_in_one_run() {
    assert_snapshot!(checked(include_str!("cases/errors.l")));
}

#[test]
fn each_warning_proves_its_point() {
    assert_snapshot!(checked(include_str!("cases/warnings.l")));
}

#[test]
fn what_was_meant_otherwise_is_pointed_out() {
    assert_snapshot!(checked(include_str!("cases/habits.l")));
}

#[test]
fn a_misplaced_operator_or_group_is_explained() {
    assert_snapshot!(checked(include_str!("cases/operators.l")));
}

#[test]
fn calls_that_cannot_work_are_found_before_rustc_sees_them() {
    assert_snapshot!(checked(include_str!("cases/calls.l")));
}

#[test]
fn generating_from_c_points_to_the_guide() {
    let sandbox =
        Sandbox::with_spec("%{\n#include <stdio.h>\n%}\n%%\n[0-9]+ { return atoi(yytext); }\n");
    let ran = sandbox.run(&["spec.l", "-t"]);
    assert_eq!((ran.status, ran.stdout.as_str()), (1, ""));
    assert_snapshot!(ran.stderr);
}

#[test]
fn json_has_a_place_for_each_label() {
    let ran = Sandbox::with_spec("%%\n[a-zé]+ ;\n  é ;\n").run(&["check", "spec.l", "--json"]);
    assert_eq!((ran.status, ran.stderr.as_str()), (0, ""));
    assert_snapshot!(serde_json::to_string_pretty(&ran.objects()).unwrap());
}

#[test]
fn a_spec_cannot_command_the_terminal() {
    let shown = checked("%option \x1b[2J\u{9b}\n%%\n[\x1b-\x07]\u{202e} ;\n");
    assert_eq!(shown.matches("error:").count(), 2);
    assert!(!shown.contains(|c: char| c != '\n' && c.is_control() || c == '\u{202e}'), "{shown:?}");
}

#[test]
fn a_long_line_is_shown_only_around_its_fault() {
    let shown = checked(&format!("%%\n{0}[z-a]{0} ;\n", "é".repeat(20_000)));
    assert!(
        shown.contains("spec.l:2:20002") && shown.contains("[z-a]") && shown.len() < 1000,
        "{shown}"
    );
}

#[test]
fn the_manual_lists_every_warning() {
    let ran = Sandbox::with_spec("").run(&["check", "-A", "?"]);
    let names = ran.stderr.split_once("there are ").unwrap().1.lines().next().unwrap();
    let manual = include_str!("../../docs/diagnostics.md");
    for name in names.split(", ") {
        assert!(manual.contains(&format!("`{name}`")), "{name}");
    }
}

#[test]
fn the_habits_of_other_tools_get_help() {
    for (spec, help) in [
        ("%%\na => 1\n", "with no `=>`"),
        ("%%\na 1, // one\n", "no `,` follows an action"),
        ("%%\nhello world  1\n", "ends at its first blank"),
        ("%%\na retrun 1;\n", "did you mean `return`?"),
        ("DIGIT = [0-9]\n%%\n{DIGIT} 1\n", "with no `=` between them"),
        ("%%\n{ 1\n", "the pattern for a brace is"),
    ] {
        let shown = checked(spec);
        assert!(shown.contains(help), "{spec}{shown}");
    }
}

#[test]
fn a_character_that_only_looks_like_a_blank_is_named() {
    let spec =
        "%option\u{a0}lazy\nD\u{a0}[0-9]\n%%\n{D} 1\n[a-z]+\u{a0}\u{a0}return 2;\nIF\u{200b} 3\n";
    assert_snapshot!(checked(spec));
    assert_eq!(
        checked("%%\n\"\u{a0}\" 1\n[\u{2003}] 2\n\\\u{3000} 3\n\\u{feff} 4 // \u{a0}\n"),
        ""
    );
}

#[test]
fn the_note_on_an_encoding_points_at_the_byte_that_is_not_utf8() {
    let sandbox = Sandbox::with_spec("");
    sandbox.write("spec.l", ["%%\naño 1\ncaf".as_bytes(), b"\xe9 2\n"].concat());
    let shown = sandbox.run(&["check", "spec.l"]).stderr;
    assert!(shown.contains("spec.l:3:4") && shown.contains("read as `é`"), "{shown}");
}
