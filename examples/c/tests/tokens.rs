//! Runs the example.

use std::path::{Path, PathBuf};
use std::process::Command;

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn lexes_its_sample() {
    let tokens = output(&mut Command::new(env!("CARGO_BIN_EXE_example-c")));
    let kinds: Vec<_> = tokens.lines().filter_map(|line| line.split(' ').next()).collect();
    let kinds = kinds.join(" ").replace("Punctuator", "_");
    assert_eq!(
        kinds,
        "Keyword Identifier _ Keyword _ _ Keyword Identifier _ String _ Floating _ _ Integer _ _"
    );
}

#[test]
#[ignore = "needs flex and a C compiler, and fetches the crate libsqlite3-sys"]
fn agrees_with_flex_on_sqlite() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("c-beside-flex");
    std::fs::create_dir_all(folder.join("src")).unwrap();
    let sqlite = fetch_sqlite(&folder);

    // The same definitions and rules, with actions that print.
    let (_, rules) = include_str!("../src/c.l").split_once("%}").unwrap();
    let rules = rules.replace("return Token::", "kind = \"").replace(";\n", "\"; report();\n");
    let head = r#"%option main nounput noinput
%{
static size_t start, end;
static const char *kind;
#define YY_USER_ACTION start = end; end += yyleng;
#define report() printf("%s %zu..%zu\n", kind, start, end)
%}"#;
    std::fs::write(folder.join("c.l"), head.to_owned() + &rules.replace("  \"; report();", "  ;"))
        .unwrap();
    let scanner = output(Command::new("flex").arg("-t").arg(folder.join("c.l")));
    std::fs::write(folder.join("c.c"), scanner).unwrap();
    output(Command::new("cc").args(["c.c", "-o", "scanner"]).current_dir(&folder));

    let input = std::fs::File::open(&sqlite).unwrap();
    let theirs = output(Command::new(folder.join("scanner")).stdin(input));
    let ours = output(Command::new(env!("CARGO_BIN_EXE_example-c")).arg(sqlite));
    assert!(theirs.lines().count() > 1_000_000);
    assert_eq!(ours.lines().count(), theirs.lines().count());
    for (ours, theirs) in ours.lines().zip(theirs.lines()) {
        assert!(ours.strip_prefix(theirs).is_some_and(|text| text.starts_with(' ')), "{ours}");
    }
}

fn fetch_sqlite(folder: &Path) -> PathBuf {
    let manifest = "[workspace]\n[package]\nname = \"fetch\"\nedition = \"2021\"\n\
                    [dependencies]\nlibsqlite3-sys = { version = \"0.41\", default-features = false }";
    std::fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    std::fs::write(folder.join("src/lib.rs"), "").unwrap();
    output(
        Command::new(env!("CARGO")).args(["vendor", "--respect-source-config"]).current_dir(folder),
    );
    folder.join("vendor/libsqlite3-sys/sqlite3/sqlite3.c")
}
