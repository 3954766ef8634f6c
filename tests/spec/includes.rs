//! Specs of several files.

use insta::assert_snapshot;
use lexgen::Builder;

use crate::support::{number, Sandbox};

fn with_files(spec: &str, files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::with_spec(spec);
    files.iter().for_each(|(name, text)| sandbox.write(name, text));
    sandbox
}

/// What `check` says, with the separators of paths and the system's own words left out.
fn checked(sandbox: &Sandbox) -> String {
    let said = sandbox.run(&["check", "spec.l"]).stderr.replace("parts\\", "parts/");
    let lines = said.lines().map(|line| line.split_once("`: ").map_or(line, |(ours, _)| ours));
    Vec::from_iter(lines).join("\n")
}

#[test]
fn included_lines_stand_in_the_place_of_the_directive() {
    let sandbox = with_files(
        "%include \"parts/names.l\"\n%%\n\\\" yy.begin(TEXT);\n<TEXT>{\n  %include \"parts/text.l\"\n}\n. ;\n",
        &[("parts/names.l", "%x TEXT\n%include \"digit.l\"\n"), ("parts/digit.l", "DIGIT [0-9]")],
    );
    // Each file has its own encoding.
    sandbox.write("parts/text.l", b"{DIGIT}+ ;\r\n\xe9 ;\r\n");
    let ran = sandbox.feed(&["scan", "spec.l", "--json"], "1\"23é");
    ran.assert(0, "text.l` is not UTF-8");
    assert_eq!(
        Vec::from_iter(ran.objects().iter().map(|token| number(token, "rule"))),
        [4, 1, 2, 3]
    );
}

#[test]
fn a_diagnostic_names_the_file_and_the_line_of_each_place() {
    let sandbox = with_files(
        "%include \"parts/names.l\"\n%%\n%include \"parts/words.l\"\n{DIGIT} 3\nelse 4\n",
        &[
            ("parts/names.l", "// Names.\r\nDIGIT [0|9]"),
            ("parts/words.l", "[a-z]+ 1\n%include \"keys.l\" // Beside this file.\n"),
            ("parts/keys.l", "\n\nif 2\n"),
        ],
    );
    assert_snapshot!(checked(&sandbox));
    let found = sandbox.run(&["check", "spec.l", "--json"]).objects();
    let place = |object: &serde_json::Value| format!("{}:{}", object["file"], object["line"]);
    assert!(place(&found[1]).ends_with("keys.l\":3"));
    assert!(place(&found[1]["labels"][1]).ends_with("words.l\":1"));
    assert_eq!(place(&found[2]), "\"spec.l\":5");
}

#[test]
fn what_cannot_be_included_is_an_error_at_its_line() {
    let sandbox = with_files(
        "%include \"parts/a.l\"\n%%\n",
        &[("parts/a.l", "%include \"missing.l\"\n%include \".\"\n%include \"../spec.l\"\n")],
    );
    assert_snapshot!(checked(&sandbox));
    Sandbox::with_spec("%include a.l\n%%\n")
        .run(&["check", "spec.l"])
        .assert(1, "in double quotes");
}

#[test]
fn code_comments_and_rules_are_no_directives() {
    let spec =
        "/*\n%include \"a.l\"\n*/\n%%\n%include 1\na { let _ = r#\"\n%include \"a.l\"\n\"#; }\n";
    assert_eq!(checked(&Sandbox::with_spec(spec)), "");
}

#[test]
fn depth_number_and_size_have_limits() {
    let chain = |length: usize| {
        let sandbox = Sandbox::with_spec("%%\n%include \"1.l\"\n");
        (1..length)
            .for_each(|n| sandbox.write(&format!("{n}.l"), format!("%include \"{}.l\"", n + 1)));
        sandbox.write(&format!("{length}.l"), "k 1");
        sandbox.run(&["check", "spec.l"])
    };
    chain(32).assert(0, "");
    chain(33).assert(1, "deeper than the limit of 32");

    let copies = |count: usize, text: &str| {
        let spec = "%include \"a.l\"\n".repeat(count) + "%%\n";
        with_files(&spec, &[("a.l", text)]).run(&["check", "spec.l"])
    };
    copies(1000, "").assert(0, "");
    copies(1001, "").assert(1, "than the limit of 1000");
    copies(5, &" ".repeat(1 << 20)).assert(1, "larger than the limit of 4 MiB");
}

#[test]
fn no_file_of_a_spec_is_written_over() {
    let sandbox = with_files("%%\n%include \"a.l\"\n", &[("a.l", "k 1\n")]);
    sandbox.run(&["spec.l", "-o", "a.l"]).assert(2, "refusing");
    let builder = Builder::new(sandbox.path("spec.l")).output(sandbox.path("a.l"));
    assert!(builder.generate().unwrap_err().to_string().contains("refusing"));
    assert_eq!(sandbox.read("a.l"), "k 1\n");
}

#[test]
fn several_files_in_a_call_are_one_spec() {
    let sandbox = with_files("DIGIT [0-9]", &[("a.l", "%%\n{DIGIT} 1\n"), ("b.l", "\n7 2\n")]);
    sandbox.run(&["spec.l", "a.l", "b.l", "-t"]).assert(0, "--> b.l:2:1");
    sandbox.run(&["spec.l", "a.l", "lexer.rs"]).assert(2, "name the output with `-o`");
}

#[test]
fn a_file_that_two_others_include_is_read_once() {
    let sandbox = with_files(
        "%include \"a.l\"\n%include \"parts/b.l\"\n%%\n%include \"c.l\"\n%include \"c.l\"\n\
         <TEXT>{\n%include \"c.l\"\n}\n{A}{B} yy.begin(TEXT);\n",
        &[
            ("a.l", "%include \"parts/common.l\"\nA a{DIGIT}\n"),
            ("parts/b.l", "%include \"../parts/common.l\"\nB b{DIGIT}\n"),
            ("parts/common.l", "%x TEXT\n%include \"digit.l\"\n"),
            ("parts/digit.l", "DIGIT [0-9]\nSPARE x\n"),
            ("c.l", "c 1\n"),
        ],
    );
    assert_eq!(checked(&sandbox), "");
    let tokens = sandbox.feed(&["scan", "spec.l", "--json"], "ca1b2c").objects();
    assert_eq!(Vec::from_iter(tokens.iter().map(|token| number(token, "rule"))), [1, 3, 2]);
}

#[test]
fn a_directive_in_rust_code_gets_a_hint() {
    for spec in ["%%\na 1\n%%\n%include \"a.l\"\n", "%{\n  %include \"a.l\"\n%}\n%%\n"] {
        with_files(spec, &[("a.l", "")]).run(&["check", "spec.l"]).assert(1, "use `include!`");
    }
}

#[test]
fn a_depfile_names_every_file_once() {
    let spec = "%include \"my $1#.l\"\n%include \"my $1#.l\"\n%%\n%include \"parts/b.l\"\n";
    let sandbox = with_files(spec, &[("my $1#.l", ""), ("parts/b.l", "b 1\n")]);
    sandbox.run(&["spec.l", "-o", "a b.rs", "--depfile", "lexer.d"]).assert(0, "");
    let rules = sandbox.read("lexer.d");
    let (first, others) = rules.split_once('\n').unwrap();
    assert!(first.starts_with("a\\ b.rs: spec.l ") && first.matches("my\\ $$1\\#.l").count() == 1);
    assert!(first.contains(" parts/b.l") && others.contains("parts/b.l:\n"), "{rules}");

    sandbox.run(&["spec.l", "-t", "--depfile", "lexer.d"]).assert(2, "a file of its own");
    sandbox.run(&["spec.l", "--depfile", "parts/b.l"]).assert(2, "refusing");
    sandbox.run(&["spec.l", "-o", "a;b.rs", "--depfile", "lexer.d"]).assert(2, "cannot both read");
    assert_eq!((sandbox.read("lexer.d"), sandbox.read("parts/b.l")), (rules, "b 1\n".into()));
}
