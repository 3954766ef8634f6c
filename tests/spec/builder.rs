//! `Builder`, outside a build script. The examples use it in one.

use lexgen::Builder;

use crate::support::Sandbox;

const HIDDEN: &str = "%%\n[a-z] return 1;\nk return 2;\n";

#[test]
fn it_writes_what_the_program_writes() {
    let sandbox = Sandbox::with_spec(HIDDEN);
    let builder = Builder::new(sandbox.path("spec.l")).option("caseless");
    let generated = builder.output(sandbox.path("out.rs")).generate().unwrap();
    assert!(sandbox.read("out.rs") == sandbox.run(&["spec.l", "-i", "-t"]).stdout);
    assert!(generated.rust() == sandbox.read("out.rs"));
    assert!(matches!(generated.warnings(), [only] if only.contains("spec.l:3:1")));
}

#[test]
fn it_takes_levels_and_a_limit() {
    let builder = || Builder::from_text("words.l", HIDDEN);
    assert!(builder().allow("unreachable-rule").to_rust().unwrap().warnings().is_empty());
    assert_eq!(builder().warn("unmatched-input").to_rust().unwrap().warnings().len(), 2);
    let error = |builder: Builder| builder.to_rust().unwrap_err().to_string();
    assert!(error(builder().deny("warnings")).starts_with("error[unreachable-rule]"));
    assert!(error(builder().max_states(1)).contains("limit of 1 state"));
    assert!(error(builder().allow("unreachable-rules")).contains("did you mean"));
    assert!(error(builder().option("caseles")).contains("did you mean `caseless`?"));
}

#[test]
fn its_error_reads_well_when_unwrapped() {
    let error = Builder::from_text("words.l", "%%\n{WORD} ;\n").to_rust().unwrap_err();
    assert!(format!("{error:?}").contains("\n --> words.l:2:1\n"));
}

#[test]
fn it_never_writes_over_the_spec() {
    let sandbox = Sandbox::with_spec(HIDDEN);
    let error =
        Builder::new(sandbox.path("spec.l")).output(sandbox.path("spec.l")).generate().unwrap_err();
    assert!(error.to_string().contains("refusing"));
    assert_eq!(sandbox.read("spec.l"), HIDDEN);
}

#[test]
fn its_types_can_go_between_threads() {
    fn shared<T: Clone + std::fmt::Debug + Send + Sync + 'static>() {}
    shared::<(Builder, lexgen::Generated, lexgen::Error)>();
    let error = std::thread::spawn(|| Builder::from_text("empty.l", "").to_rust()).join().unwrap();
    let error: Box<dyn std::error::Error + Send + Sync> = error.unwrap_err().into();
    assert!(error.to_string().contains("no `%%` line"));
}

/// Runs a test in a process of its own, with what cargo gives a build script.
fn run_as_script(test: &str, sandbox: &Sandbox) -> String {
    sandbox.write("target/out/made", "");
    let mut script = std::process::Command::new(std::env::current_exe().unwrap());
    script.args([test, "--nocapture"]).current_dir(sandbox.path("")).env("CARGO_MANIFEST_DIR", ".");
    script.envs([("LEXGEN_AS_BUILD_SCRIPT", "1"), ("OUT_DIR", "target/out"), ("NUM_JOBS", "1")]);
    let ran = script.output().unwrap();
    let said = String::from_utf8(ran.stdout).unwrap().replace('\\', "/");
    assert!(ran.status.success(), "{said}{}", String::from_utf8_lossy(&ran.stderr));
    said
}

#[test]
fn a_spec_from_text_keeps_the_package_watched() {
    if std::env::var_os("LEXGEN_AS_BUILD_SCRIPT").is_some() {
        Builder::from_text("plain.l", "%%\na 1\n").generate().unwrap();
        println!("Cargo still watches all.");
        Builder::from_text("text.l", "%%\n%include \"spec.l\"\n").generate().unwrap();
        return;
    }
    let sandbox = Sandbox::with_spec("a 1\n");
    [".git/HEAD", "src/template"].iter().for_each(|name| sandbox.write(name, ""));
    let said = run_as_script("a_spec_from_text_keeps", &sandbox);
    let (before, after) = said.split_once("watches all.").unwrap();
    let watched = after.lines().filter_map(|line| line.strip_prefix("cargo:rerun-if-changed="));
    assert_eq!(Vec::from_iter(watched), ["spec.l", "./spec.l", "./src"]);
    assert!(!before.contains("cargo:"), "{before}");
}

#[test]
fn a_script_may_use_one_path_again() {
    if std::env::var_os("LEXGEN_AS_BUILD_SCRIPT").is_some() {
        Builder::from_text("a/x.l", "%%\none 1\n").generate().unwrap();
        std::fs::rename("target/out/x.rs", "target/out/first.rs").unwrap();
        Builder::from_text("b/x.l", "%%\ntwo 2\n").generate().unwrap();
        println!("Nothing was lost so far.");
        Builder::from_text("b/x.l", "%%\ntwo 2\n").option("caseless").generate().unwrap();
        return;
    }
    let said = run_as_script("a_script_may_use_one_path", &Sandbox::with_spec(""));
    let (before, after) = said.split_once("so far.").unwrap();
    assert!(!before.contains("warning") && after.contains("replaces an earlier one"), "{said}");
}

#[test]
fn a_build_script_watches_every_file_and_loses_no_lexer() {
    if std::env::var_os("LEXGEN_AS_BUILD_SCRIPT").is_some() {
        Builder::new("sql/lexer.l").generate().unwrap();
        Builder::new("sql/lexer.l").generate().unwrap();
        println!("{}", Builder::new("json/lexer.l").generate().unwrap_err());
        Builder::new("json/lexer.l").output("json.rs").generate().unwrap();
        return;
    }
    let sandbox = Sandbox::with_spec("");
    sandbox.write("sql/lexer.l", "%%\n%include \"keys.l\"\n");
    sandbox.write("sql/keys.l", "select 1\n");
    sandbox.write("json/lexer.l", "%%\nnull 1\n");
    let said = run_as_script("a_build_script_watches", &sandbox);
    assert!(said.contains("cargo:rerun-if-changed=sql/keys.l\n"), "{said}");
    assert!(
        sandbox.read("target/out/lexer.rs").contains("select")
            && sandbox.read("json.rs").contains("null")
    );
    let error: Vec<_> =
        said.lines().skip_while(|line| !line.starts_with("error")).take(4).collect();
    insta::assert_snapshot!(error.join("\n"));
}
