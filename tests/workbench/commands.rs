//! `convert`, `match`, `equiv` and `nfae2nfa`: their options, output and exit status.

use std::io::Write;
use std::process::Stdio;

use crate::common::Ran;
use crate::support::{run, Folder, ZERO_ONE_TWO};

const WITHOUT_LAMBDAS: &str =
    "3\n0\n0 1 2\n0 6 0 0 0 1 0 2 1 1 1 2 2 2\n1 3 1 1 1 2 2 2\n2 1 2 2\n";

fn folder(name: &str) -> Folder {
    let folder = Folder::new(name);
    folder.write("in.nfa", ZERO_ONE_TWO);
    folder
}

#[track_caller]
fn assert_ends(ended: Ran, status: i32, out: &str) {
    assert_eq!((ended.status, ended.stdout.as_str(), ended.stderr.as_str()), (status, out, ""));
}

#[test]
fn nfae2nfa_writes_only_on_success() {
    let folder = folder("nfae2nfa");
    let nfae2nfa = |files: &[&str]| run(folder.command(env!("CARGO_BIN_EXE_nfae2nfa")).args(files));
    assert_ends(nfae2nfa(&["in.nfa", "out.nfa"]), 0, "");
    assert_eq!(folder.read("out.nfa"), WITHOUT_LAMBDAS);

    folder.write("bad.nfa", ZERO_ONE_TWO.replace("~ 2", "~ 9"));
    let failed = nfae2nfa(&["bad.nfa", "out.nfa"]);
    assert!(failed.status == 1 && failed.stderr.contains("bad.nfa:5:11"), "{failed:?}");
    assert_eq!(folder.read("out.nfa"), WITHOUT_LAMBDAS);

    assert_eq!(nfae2nfa(&["in.nfa"]).status, 2);
    assert_eq!(nfae2nfa(&["in.nfa", "in.nfa"]).status, 2);
    assert_eq!(folder.read("in.nfa"), ZERO_ONE_TWO);
}

#[test]
fn the_extension_picks_the_format_unless_one_is_given() {
    let folder = folder("formats");
    for (output, start) in
        [("a.nfa", "3\n"), ("a.JFF", "<?xml"), ("a.dot", "digraph"), ("a.txt", "   δ")]
    {
        assert_ends(folder.lexgen(&format!("convert in.nfa --to nfa -o {output}")), 0, "");
        assert!(folder.read(output).starts_with(start), "{output}");
    }
    assert_ends(folder.lexgen("convert in.nfa --to nfa --format nfa -o a.dot"), 0, "");
    assert_eq!(folder.read("a.dot"), WITHOUT_LAMBDAS);
}

#[test]
fn steps_stay_out_of_what_a_program_reads() {
    let folder = folder("steps");
    let piped = folder.lexgen("convert in.nfa --to nfa --format nfa --steps");
    assert_eq!(piped.stdout, WITHOUT_LAMBDAS);
    assert!(piped.stderr.starts_with("λ-closures"));
    assert_ends(folder.lexgen("convert in.nfa --to nfa --steps -o a.nfa"), 0, &piped.stderr);
    assert_eq!(folder.read("a.nfa"), WITHOUT_LAMBDAS);
}

#[test]
fn the_dead_state_is_left_out_unless_asked_for() {
    let folder = folder("dead");
    assert_ends(folder.lexgen("convert -e a --to min"), 0, "   δ   a\n→  q0  q1\n * q1  -\n");
    let complete = "   δ   a\n→  q0  q1\n * q1  ∅\n   ∅   ∅\n";
    assert_ends(folder.lexgen("convert -e a --to min --complete"), 0, complete);
    assert_ends(
        folder.lexgen("convert -e a∅ --syntax plus --to min --complete --format nfa"),
        0,
        "1\n0\n\n0 1 a 0\n",
    );
    assert_ends(
        folder.lexgen("convert -e a+b∅ --syntax plus --to dfa --trim --format nfa"),
        0,
        "2\n0\n1\n0 1 a 1\n1 0\n",
    );
}

#[test]
fn match_answers_for_each_word() {
    let folder = folder("match");
    assert_ends(
        folder.lexgen("match in.nfa 012 λ"),
        0,
        "\"012\" is accepted\nλ (the empty word) is accepted\n",
    );
    assert_ends(folder.lexgen("match in.nfa 10 2"), 1, "\"10\" is rejected\n\"2\" is accepted\n");
    folder.write("a.l", "%%\nif  ;\n[a-z]+  ;\n");
    assert_ends(folder.lexgen("match a.l in"), 0, "\"in\" is accepted by rule 2\n");
}

#[test]
fn words_may_start_with_a_hyphen() {
    let folder = folder("hyphen");
    assert_ends(folder.lexgen("match -e -1+2; -1 --syntax plus"), 0, "\"-1\" is accepted\n");
    assert_ends(folder.lexgen("match -e .* -- --trace"), 0, "\"--trace\" is accepted\n");
    assert!(folder
        .lexgen("match -e .* -277; --trace")
        .stdout
        .starts_with("Configurations for -277;"));
}

#[test]
fn equiv_says_which_side_has_the_word() {
    let folder = folder("equiv");
    assert_ends(folder.lexgen("equiv in.nfa -e 0*1*2*"), 0, "equivalent\n");
    let answer = "not equivalent: \"3\" is accepted by `0*1*2*3*` but not by `in.nfa`\n";
    assert_ends(folder.lexgen("equiv -e 0*1*2*3* in.nfa"), 1, answer);
    let answer = "not equivalent: λ (the empty word) is accepted by `a*` but not by `a+`\n";
    assert_ends(folder.lexgen("equiv -e a+ -e a*"), 1, answer);
}

#[test]
fn a_wrong_call_has_status_two() {
    let folder = folder("usage");
    for call in [
        "convert in.nfa",
        "convert --to dfa",
        "convert in.nfa -e a --to dfa",
        "convert in.nfa --to dfa --method moore",
        "convert in.nfa --to regex --format dot",
        "convert in.nfa --to grammar -o a.nfa",
        "convert in.nfa --to dfa -o a.gr",
        "convert in.nfa --to regex --complete",
        "convert in.nfa --to dfa --condition A",
        "convert in.nfa --to dfa -o in.nfa",
        "match in.nfa",
        "match in.nfa 0 --trce",
        "equiv in.nfa",
        "equiv in.nfa in.nfa -e a",
    ] {
        let ended = folder.lexgen(call);
        assert!(
            ended.status == 2 && ended.stdout.is_empty() && ended.stderr.contains("error"),
            "{call}: {ended:?}"
        );
    }
}

#[test]
fn a_no_outlasts_a_closed_pipe() {
    let folder = Folder::new("closed_pipe");
    for arguments in [["match", "-", "3", "0"], ["equiv", "-", "-e", "3"]] {
        let mut command = folder.command(env!("CARGO_BIN_EXE_lexgen"));
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        // The program waits for its input, so its output is closed before it answers.
        drop(child.stdout.take());
        child.stdin.take().unwrap().write_all(ZERO_ONE_TWO.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(1), &b""[..]));
    }
}
