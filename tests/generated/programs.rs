//! Whole programs, made by `%option main`.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::Stdio;

use crate::common::{feed, Ran};
use crate::workshop::{succeed, Workshop};

#[test]
fn a_filter_echoes_in_order_answers_on_enter_and_ends_quietly() {
    let workshop = Workshop::new("filter");
    let spec = "%option main\n%%\n[0-9]+ print!(\"<{}>\", yy.text().parse::<u8>()?);\nx yy.echo();\ny return 1;\n";
    workshop.generate("filter", spec);
    let filter = &mut workshop.build("filter", &[]);
    assert_eq!(feed(filter, "añ12xyb\n3".as_bytes()), Ran::new(0, "añ<12>xb\n<3>", ""));
    let errors =
        "1:2: invalid UTF-8 at byte 1\n2:1: number too large to fit in target type at byte 3\n";
    assert_eq!(feed(filter, b"a\xFF\n256b"), Ran::new(1, "a\nb", errors));

    for unheard in ["a\n", "1\n"] {
        let mut child = filter.spawn().unwrap();
        let (mut stdin, mut answer) = (child.stdin.take().unwrap(), String::new());
        stdin.write_all(b"a 7\n").unwrap();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
        assert_eq!(answer, "a <7>\n");

        // Nobody reads any more, so this write may find the filter gone.
        let _ = stdin.write_all(unheard.repeat(5000).as_bytes());
        drop(stdin);
        child.stderr.take().unwrap().read_to_string(&mut answer).unwrap();
        assert_eq!((child.wait().unwrap().code(), answer.as_str()), (Some(0), "a <7>\n"));
    }
}

#[test]
fn debug_traces_matches_and_nodefault_reports_the_rest() {
    let workshop = Workshop::new("debug");
    workshop.generate(
        "debug",
        "%option main debug nodefault token-type=\"&str\"\n%%\na+\nb yy.text()\n",
    );
    let trace = "--accepting rule at line 3 (\"aa\")\n--accepting rule at line 4 (\"b\")\n\
                 --accepting default rule (\"\\n\")\n1:4: unexpected character '\\n' at byte 3\n";
    assert_eq!(feed(&mut workshop.build("debug", &[]), b"aab\n"), Ran::new(1, "", trace));
}

/// With constant tables the compiler makes other code of the engine than `scan` runs.
#[test]
fn optimized_lexers_agree_with_scan() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut word =
        |most: usize| (0..rng.usize(1..=most)).map(|_| rng.alphanumeric()).collect::<String>();
    let keywords: Vec<_> = (0..1500).map(|_| word(9)).collect();
    let common =
        [r#"\"([^"\\\n]|\\.)*\""#, r"[0-9]+/\.\.", r"^#.*", r"\w+", r"[ \n]+", r"\.\.?", "."];
    let pieces = ["\"a b\"", "\"\\\"\"", "12..", "\n#", "\n", " ", "  ", "añø", ".", "+", "\""];
    let mut rng = fastrand::Rng::with_seed(8);
    let mut piece = || match rng.bool() {
        true => keywords[rng.usize(..keywords.len())].as_str(),
        false => pieces[rng.usize(..pieces.len())],
    };
    let input: String = (0..60_000).map(|_| piece()).collect();

    let workshop = Workshop::new("optimized");
    workshop.write("input", &input);
    for (name, count, layout) in [("dense", 20, "Dense"), ("compact", keywords.len(), "Compact")] {
        let patterns = keywords[..count].iter().map(String::as_str).chain(common);
        let rules: String =
            patterns.zip(1..).map(|(text, rule)| format!("{text} {rule}\n")).collect();
        let main = "fn main() {\n    let input = std::fs::read_to_string(\"input\").unwrap();\n    \
                    for (rule, span) in Lexer::new(&input).spanned() {\n        \
                    println!(\"{{\\\"rule\\\":{},\\\"start\\\":{},\\\"end\\\":{},\", rule.unwrap(), span.start, span.end);\n    }\n}\n";
        let source = workshop.generate(name, &format!("%%\n{rules}%%\n{main}"));
        assert!(source.contains(&format!("transitions: Transitions::{layout} {{")));
        let ours = succeed(&mut workshop.build(name, &["-O"]));
        let mut scan = workshop.lexgen();
        let scanned = succeed(
            scan.args(["scan", "--json", &format!("{name}.l"), "input"]).stderr(Stdio::null()),
        );
        assert_eq!(ours.lines().count(), scanned.lines().count());
        for (ours, scanned) in ours.lines().zip(scanned.lines()) {
            assert!(scanned.starts_with(ours), "{ours} is not {scanned}");
        }
    }
}

#[test]
#[cfg(unix)]
fn a_filter_waits_for_input_that_does_not_block_and_needs_no_standard_error() {
    use std::os::fd::OwnedFd;
    use std::os::unix::net::UnixStream;

    let workshop = Workshop::new("patient");
    let spec =
        "%option main nodefault debug\n%%\n\"/*\" while yy.input().is_some_and(|c| c != '/') {}\n\
                [a-z]+\\n yy.echo();\n";
    workshop.generate("patient", spec);
    let ((mut ours, input), (_, unheard)) =
        (UnixStream::pair().unwrap(), UnixStream::pair().unwrap());
    input.set_nonblocking(true).unwrap();
    let mut filter = workshop.build("patient", &[]);
    filter.stdin(OwnedFd::from(input)).stderr(OwnedFd::from(unheard)).stdout(Stdio::piped());
    let mut child = filter.spawn().unwrap();
    let (mut output, mut answers) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    // Each answer shows that the filter has read all there was, the second time within an action.
    for piece in ["one\n", "two\n/* in", "side */three\n?"] {
        ours.write_all(piece.as_bytes()).unwrap();
        output.read_line(&mut answers).unwrap();
    }
    drop(ours);
    assert_eq!((child.wait().unwrap().code(), answers.as_str()), (Some(1), "one\ntwo\nthree\n"));
}
