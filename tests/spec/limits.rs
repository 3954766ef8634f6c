//! Past a limit a spec is refused, with the place that is to blame.

use crate::support::Sandbox;

#[track_caller]
fn assert_refused(spec: &str, flags: &[&str], line: usize, message: &str) {
    let ran = Sandbox::with_spec(spec).run(&[&["check", "spec.l"], flags].concat());
    ran.assert(1, message);
    ran.assert(1, &format!("spec.l:{line}:"));
}

#[test]
fn too_many_states() {
    let spec = "%%\n[a-z]+ ;\n[ab]*a[ab]{10}! ;\n[0-9]+ ;\n";
    assert_refused(spec, &["--max-states", "1000"], 3, "limit of 1000 states");
    Sandbox::with_spec(spec).run(&["check", "spec.l", "--max-states", "5000"]).assert(0, "");
}

#[test]
fn a_large_rule_is_not_blamed_for_the_growth_of_another() {
    assert_refused("%%\n\\w+ ;\n.*a.{40} ;\n", &["--max-states", "10000"], 3, "limit of 10000");
}

#[test]
fn counts_that_multiply() {
    for pattern in ["((a{1000}){1000}){1000}", "a{99999999999999999999}", "\\p{L}{5000}"] {
        assert_refused(&format!("%%\nk ;\n{pattern} ;\nm ;\n"), &[], 3, "too large");
    }
}

#[test]
fn definitions_that_double() {
    let doubling: String = (1..=60).map(|n| format!("D{n} {{D{0}}}{{D{0}}}\n", n - 1)).collect();
    assert_refused(&format!("D0 a\n{doubling}%%\nk ;\n{{D60}} ;\n"), &[], 64, "too large");
}

#[test]
fn deep_nesting() {
    let nested = |depth| format!("%%\n{}a{} ;\n", "(".repeat(depth), ")".repeat(depth));
    Sandbox::with_spec(nested(250)).run(&["check", "spec.l"]).assert(0, "");
    assert_refused(&nested(100_000), &[], 2, "nest deeper");
    assert_refused(&format!("%%\na{} ;\n", "*".repeat(100_000)), &[], 2, "nest deeper");
    assert_refused(&format!("%%\n{}", "<*>{\n".repeat(1000)), &[], 252, "nest deeper");
    let chain: String = (0..1000).map(|n| format!("D{n} {{D{}}}\n", n + 1)).collect();
    assert_refused(&format!("{chain}%%\n{{D0}} ;\n"), &[], 250, "nest deeper");
}

#[test]
fn too_many_conditions() {
    let declared = |count| String::from_iter((0..count).map(|n| format!("%x C{n}\n")));
    assert_refused(&format!("{}%%\n", declared(10_001)), &[], 10_001, "more start conditions");
    let everywhere = "<*>k ;\n".repeat(600);
    assert_refused(&format!("{}%%\n{everywhere}", declared(9_999)), &[], 10_501, "too many rules");
}

#[test]
fn too_much_text() {
    assert_refused(&format!("%%\n{}", "k\n".repeat(100_001)), &[], 100_002, "more rules");
    assert_refused(&format!("%%\nk ;\n{} ;\n", "k".repeat(5 << 20)), &[], 3, "limit of 4 MiB");
}

#[test]
fn too_many_errors() {
    let ran = Sandbox::with_spec(format!("%%\n{}", "( ;\n".repeat(500))).run(&["check", "spec.l"]);
    ran.assert(1, "stopping after 99 errors");
}

#[test]
fn a_rule_with_many_words_and_few_states_keeps_the_lexer_small() {
    let size = |rule: &str| {
        let spec = format!("%option buffer\n%%\n_if 1\n{rule} 2\n[A-Za-z_][A-Za-z0-9_]* 3\n");
        let ran = Sandbox::with_spec(spec).run(&["-t", "spec.l"]);
        ran.assert(0, "");
        ran.stdout.len()
    };
    let usual = size("else");
    for rule in ["[A-Za-z][0-9]{3}", "[A-Z]{2,3}", "[a-z][0-9]{1,2}"] {
        assert!(size(rule) < usual + 20_000, "{rule}");
    }
}
