//! Every command and flag that the release f2e2a5c added.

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
        let output = Command::new(env!("CARGO_BIN_EXE_lexgen-f2e2a5c"))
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
fn specs() {
    let folder = Folder::new("specs");
    folder.write("rules.l", "%%\n{DIGIT} 1\n");
    has(&folder.output("-t digits.l rules.l --buffer", ""), &["fn tokenize"]);

    let token = folder.output("scan sizes.l --json", "\u{FEFF}\r\t12em");
    has(&token, &[r#""line":2,"column":5"#, r#""groups":{"size":[5,7],"unit":[7,9]}"#]);
    folder.write("any.l", "%option columns=\"bytes\" newline=\"lf\"\n%%\n. 1\n");
    let tokens = folder.output("scan any.l --json --skip-bom", "\u{FEFF}ñ\ra");
    has(&tokens, &[r#""start":6,"end":7,"line":1,"column":4"#]);

    let json = folder.output("check --json -W overlapping-rules", "%%\n[ab] 1\n[bc] 2\n");
    has(&json, &[r#""name":"overlapping-rules""#]);
    has(&folder.output("check --json", "%%\nif 1\n%include \"keywords.l\"\n"), &["keywords.l"]);
}

#[test]
fn converting() {
    let folder = Folder::new("converting");
    for (format, extension) in [
        ("table", "txt"),
        ("markdown", "md"),
        ("csv", "csv"),
        ("json", "json"),
        ("dot", "gv"),
        ("mermaid", "mmd"),
        ("tikz", "tex"),
        ("svg", "svg"),
        ("html", "html"),
    ] {
        let text = folder.output(&format!("convert minimal.csv --to min --format {format}"), "");
        folder.output(&format!("convert minimal.csv --to min -o out.{extension}"), "");
        assert_eq!(folder.read(&format!("out.{extension}")), text);
        folder.output("equiv - regex.re", &text);
    }
    for (stage, file) in [("min", "minimal"), ("grammar", "right"), ("left-grammar", "left")] {
        let regex = r#"1*0|[a-cñ]+\"[\x20,]"#;
        let json = folder.output(&format!("convert -e {regex} --to {stage} --format json"), "");
        assert_eq!(json, folder.read(&format!("{file}.json")));
    }
    for (flags, parts) in [
        ("--to regex --format json", &[r#""syntax": "lex""#, r#""regex": "a*""#][..]),
        ("--to dfa --method powerset --format json", &[r#""unreachable":"#]),
        ("--to enfa --method aho --empty ε", &["ε"]),
        ("--to enfa --empty epsilon", &["ε"]),
        ("--to enfa --empty lambda", &["λ"]),
        ("--to dfa --steps --lang es", &["clausura"]),
        ("--to dfa --steps --lang en --empty λ", &["closure"]),
        ("--to min --complete --alphabet {a,z}", &["z", "∅"]),
    ] {
        has(&folder.output(&format!("convert -e a* {flags}"), ""), parts);
    }
    folder.write("one.l", "%s OTHER\n%%\nab 1\n");
    let json = folder.output("convert one.l --to min --format json", "");
    has(&json, &[r#""rules":"#, r#""pattern": "ab""#, r#""starts":"#, r#""condition": "INITIAL""#]);
}

#[test]
fn combining() {
    let folder = Folder::new("combining");
    for (call, expected) in [
        ("union -e a -e b", "a|b"),
        ("intersection -e a|b -e b|c --to min --method moore", "b"),
        ("difference -e a|b --regex b --trim", "a"),
        ("concat -e a -e b --format json --steps", "ab"),
        ("complement -e a* --alphabet ab --complete", "a*b[ab]*"),
        ("reverse -e ab --to grammar", "ba"),
        ("star -e a+b --syntax plus --max-states 99", "[ab]*"),
    ] {
        folder.output(&format!("combine {call} -o out"), "");
        folder.output(&format!("equiv out -e {expected}"), "");
    }
}

#[test]
fn questions() {
    let folder = Folder::new("questions");
    assert_eq!(folder.output("words -e a*b? --max-length 1", ""), "λ\na\nb\n");
    assert_eq!(folder.output("words minimal.md --max-length 1 --count", ""), "0\t0\n1\t1\n");

    let [verdicts, _] = folder.run("match -e ab* abb b --json", "", 1);
    has(&verdicts, &[r#"{"accepted":true,"word":"abb"}"#, r#"{"accepted":false,"word":"b"}"#]);
    has(&folder.output("match - a --json --trace", "%%\na 1\n"), &[r#""rule":1"#, r#""trace":"#]);
    has(&folder.output("match -e a a --plot --format text", ""), &["◉"]);
    folder.output("match -e a a --plot -o plot.svg", "");
    has(&folder.read("plot.svg"), &["<svg"]);
    has(&folder.output("match -e a a --plot --format svg", ""), &["<svg"]);

    let answer = r#"{"accepted_by":"a*","equivalent":false,"rejected_by":"a+","word":""}"#;
    assert_eq!(folder.run("equiv -e a+ -e a* --json", "", 1)[0].trim(), answer);
    let [error, _] = folder.run("equiv -e a( -e a --json", "", 1);
    has(&error, &[r#""error":"#, r#""file":"#, r#""line":1"#, r#""column":2"#]);
}

#[test]
fn grading() {
    let folder = Folder::new("grading");
    folder.output("grade regex.re minimal.tex spanish.gv", "");
    folder.output("grade regex.re minimal.tex --require minimal,dfa", "");
    folder.run("grade regex.re minimal.tex --require complete", "", 1);
    folder.run("grade regex.re spanish.gv --require dfa", "", 1);

    fs::create_dir(folder.0.join("class")).unwrap();
    for (name, answer) in [("a", "a*b"), ("b", "aa*b"), ("c", "a(")] {
        folder.write(&format!("class/{name}.re"), answer);
    }
    let [json, _] = folder.run("grade -e a*b class --json", "", 1);
    let [right, wrong, faulty] = Vec::from_iter(json.lines())[..] else { panic!("{json}") };
    has(right, &[r#""verdict":"right""#, r#""file":"#, "a.re"]);
    has(wrong, &[r#""verdict":"wrong""#, r#""word":"b""#, r#""accepts":false"#, r#""reason":"#]);
    has(faulty, &[r#""verdict":"unreadable""#, r#""error":"#, r#""line":1"#, r#""column":2"#]);
    let [csv, _] = folder.run("grade -e a*b class --csv", "", 1);
    has(&csv, &["file,verdict,reason,word,accepts,error,warnings", "a.re,right", "b.re,wrong"]);
}
