//! Every command and flag of the release 9fdf0da.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A folder for one test, with a copy of the stored files.
struct Folder(PathBuf);

impl Folder {
    fn new(test: &str) -> Folder {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(env!("CARGO_PKG_NAME")).join(test);
        let _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        for file in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/stored")).unwrap() {
            let file = file.unwrap();
            fs::copy(file.path(), path.join(file.file_name())).unwrap();
        }
        Folder(path)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).unwrap()
    }

    /// Runs `lexgen` with no Graphviz in reach, and checks its status. Returns both its outputs.
    #[track_caller]
    fn run(&self, arguments: &str, input: &str, status: i32) -> [String; 2] {
        self.write("input", input);
        let output = Command::new(env!("CARGO_BIN_EXE_lexgen-9fdf0da"))
            .args(arguments.split_whitespace())
            .current_dir(&self.0)
            .env("PATH", "")
            .stdin(fs::File::open(self.0.join("input")).unwrap())
            .output()
            .unwrap();
        let texts = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "lexgen {arguments}\n{}", texts.concat());
        texts
    }

    #[track_caller]
    fn output(&self, arguments: &str, input: &str) -> String {
        let [output, _] = self.run(arguments, input, 0);
        output
    }
}

#[track_caller]
fn has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part} in {text}");
    }
}

#[test]
fn generating() {
    let folder = Folder::new("generating");
    let plain = folder.output("-t words.l", "");
    has(&plain, &["pub type Lexer"]);
    for (flag, file) in
        [("", "lex.yy.rs"), ("-o a", "a"), ("--outfile b", "b"), ("--output=c", "c")]
    {
        folder.output(&format!("words.l {flag}"), "");
        assert_eq!(folder.read(file), plain);
    }
    folder.output("", "%option outfile=\"d\"\n%%\na 1\n");
    assert_eq!(folder.read("d"), folder.output("-", "%option stdout\n%%\na 1\n"));

    let idle = "-Cf -f -F -7 -I -B -R -P x -+ -L -S x -b -p -T -n -c --yylineno --noyywrap";
    assert_eq!(folder.output(&format!("--stdout words.l {idle}"), ""), plain);
    has(&folder.run("-t -v --verbose words.l", "", 0)[1], &["states"]);

    let flags = "-d:debug --debug:debug --main:main --no-std:no-std --forbid-unsafe:forbid-unsafe \
                 -i:caseless --case-insensitive:caseless -8:bytes --bytes:8bit --lazy:lazy \
                 -l:lex-compat --lex-compat:lex-compat -X:posix-compat --posix-compat:posix-compat \
                 --stack:stack --reject:reject --yymore:yymore --input:input --unput:unput";
    let lexer = |flag: &str, line: &str| {
        folder.output(&format!("-t {flag}"), &format!("{line}\n%%\nab{{2}}c*?c 1\n"))
    };
    let plain = lexer("", "");
    for (flag, option) in flags.split(' ').map(|pair| pair.split_once(':').unwrap()) {
        let flagged = lexer(flag, "");
        assert!(flagged != plain && flagged == lexer("", &format!("%option {option}")), "{flag}");
    }
    folder.run("-t --max-states 2 words.l", "", 1);
    folder.run("--no-such-flag", "", 2);
}

#[test]
fn checking() {
    let (folder, spec) = (Folder::new("checking"), "%%\na 1\na 2\n");
    for flags in ["-w", "--nowarn", "-A warnings", "--allow unreachable-rule"] {
        assert_eq!(folder.run(&format!("check {flags}"), spec, 0), ["", ""]);
    }
    for flags in ["-s", "--nodefault", "-W unmatched-input", "--warn unmatched-input"] {
        has(&folder.run(&format!("check {flags}"), spec, 0)[1], &["[unmatched-input]"]);
    }
    folder.run("check -D warnings", spec, 1);
    folder.run("check --deny unreachable-rule -", spec, 1);
    has(&folder.run("check -v words.l calls.l", "", 0).concat(), &["states"]);

    let json = folder.output("check --json", spec);
    has(&json, &[r#""severity":"warning""#, r#""name":"unreachable-rule""#, r#""line":3"#]);
    let fields = "message file column end_line end_column labels notes help rendered";
    fields.split(' ').for_each(|field| has(&json, &[&format!("\"{field}\":")]));

    let names = "unreachable-rule unmatched-input unused-definition unused-condition \
                 broken-prefix suspicious-class suspicious-escape split-character not-lazy \
                 lazy-end code-as-pattern ignored-text flex-call indented-rule token-type \
                 dropped-token unknown-name implicit-bytes guessed-encoding";
    let allowed = format!("check -A {}", names.replace(' ', " -A "));
    assert_eq!(folder.run(&allowed, spec, 0), ["", ""]);
}

#[test]
fn scanning() {
    let folder = Folder::new("scanning");
    let token = r#"{"rule":2,"start":2,"end":4,"line":2,"column":1,"text":"ab"}"#;
    assert_eq!(folder.output("scan words.l --json", "#\nab").lines().last(), Some(token));
    has(&folder.output("scan words.l --json --stay COMMENT -", "ab"), &[r#""rule":4"#]);
    has(&folder.output("scan words.l --json --explain", "ab"), &[r#""verdict":"only""#]);
    has(&folder.output("scan words.l --json -8", "ñ"), &[r#""rule":null"#, r#""bytes":[195]"#]);
    folder.write("text", "AB");
    has(&folder.output("scan -i words.l text", ""), &["[a-z]+", r#""AB""#]);
}

#[test]
fn converting() {
    let folder = Folder::new("converting");
    let stages = [
        ("enfa", "thompson compact"),
        ("nfa", "closure start"),
        ("dfa", "subset lambda-free derivatives"),
        ("min", "hopcroft moore table"),
    ];
    for (stage, methods) in stages {
        for (method, format) in methods.split(' ').zip(["nfa", "jff", "nfa"]) {
            let call = format!("convert -e a*b --to {stage} --method {method} --format {format}");
            folder.output("equiv - -e a*b", &folder.output(&call, ""));
        }
    }
    for stage in ["grammar", "left-grammar"] {
        folder.output(&format!("convert minimal.nfa --to {stage} --output out.gr"), "");
        folder.output("equiv out.gr thompson.jff", "");
    }
    for method in ["arden", "kleene"] {
        let call = format!("convert --regex a+b --syntax plus --to regex --method {method}");
        let regex = folder.output(&call, "");
        folder.output(&format!("equiv --syntax slash -e a/b -e {}", regex.replace('+', "/")), "");
    }
    for (flags, part) in [
        ("--format table", "q1"),
        ("--format dot", "digraph"),
        ("--complete", "∅"),
        ("--steps --method moore", "Q/E0"),
    ] {
        has(&folder.output(&format!("convert -e ab --to min {flags}"), ""), &[part]);
    }
    folder.output("convert - --to enfa --trim -o out.nfa", "2\n0\n0\n0 1 a 1\n1 0\n");
    assert_eq!(folder.read("out.nfa").lines().next(), Some("1"));
    folder.run("convert -e abc --to dfa --max-states 2", "", 1);
    for format in ["png", "pdf"] {
        let call = format!("convert -e a --to min --format {format} -o picture");
        has(&folder.run(&call, "", 1)[1], &["Graphviz"]);
    }
    has(&folder.output("convert --help", ""), &["svg"]);
}

#[test]
fn questions() {
    let folder = Folder::new("questions");
    folder.output("match minimal.jff 1000 01000", "");
    folder.run("match -e a* λ b", "", 1);
    has(&folder.output("match -e ab ab --trace", ""), &["λ)"]);
    folder.output("match words.l --condition COMMENT ?", "");
    folder.run("match words.l ?", "", 1);
    has(&folder.run("equiv -e a+ -e a|aa --syntax lex", "", 1)[0], &["\"aaa\""]);
}

#[test]
fn nfae2nfa() {
    let folder = Folder::new("nfae2nfa");
    let mut program = Command::new(env!("CARGO_BIN_EXE_nfae2nfa-9fdf0da"));
    program.args(["thompson.nfa", "out.nfa"]).current_dir(&folder.0);
    assert!(program.output().unwrap().status.success());
    assert!(!folder.read("out.nfa").contains('~'));
    folder.output("equiv out.nfa minimal.nfa", "");
}

#[test]
fn help() {
    let folder = Folder::new("help");
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        has(&folder.output(&format!("completions {shell}"), ""), &["convert"]);
    }
    for call in ["-h", "--help", "help", "help scan", "man", "man scan"] {
        has(&folder.output(call, ""), &["scan"]);
    }
    for call in ["-V", "--version"] {
        has(&folder.output(call, ""), &["lexgen "]);
    }
}
