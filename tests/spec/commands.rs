//! The flags and the output formats of the program.

use std::io::{BufRead, BufReader, Write};

use insta::assert_snapshot;

use crate::support::{number, Sandbox};

const WORDS: &str = "%%\nif return 1;\n[a-zñ]+ return 2;\n[ \\n] ;\n";

#[test]
fn the_lexer_is_the_same_by_every_route() {
    let sandbox = Sandbox::with_spec(WORDS);
    let printed = sandbox.run(&["spec.l", "-t"]);
    assert_eq!((printed.status, printed.stderr.as_str()), (0, ""));
    sandbox.run(&["spec.l"]).assert(0, "");
    sandbox.run(&["-olexer é.rs", sandbox.path("spec.l").to_str().unwrap()]).assert(0, "");
    assert_eq!(sandbox.read("lex.yy.rs"), printed.stdout);
    assert_eq!(sandbox.read("lexer é.rs"), printed.stdout);
    for arguments in [&["-t"][..], &["-", "-o", "-"]] {
        assert_eq!(
            sandbox.feed(arguments, WORDS).stdout.replace("<stdin>", "spec.l"),
            printed.stdout
        );
    }
}

#[test]
fn only_generating_obeys_outfile_and_a_flag_goes_first() {
    let sandbox = Sandbox::with_spec(format!("%option outfile=\"named.rs\"\n{WORDS}"));
    for arguments in [
        &["check", "spec.l"][..],
        &["scan", "spec.l"],
        &["spec.l", "-t"],
        &["spec.l", "-o", "flag.rs"],
    ] {
        sandbox.run(arguments).assert(0, "");
    }
    assert_eq!(sandbox.names(), ["flag.rs", "spec.l"]);
    sandbox.run(&["spec.l"]).assert(0, "");
    assert_eq!(sandbox.names(), ["flag.rs", "named.rs", "spec.l"]);
}

#[test]
fn the_idle_flags_of_flex_change_nothing() {
    let sandbox = Sandbox::with_spec(WORDS);
    let flags = "-t spec.l -L -Pcalc -P calc -p -p -Cf -CF -Cem -B -I -R -7 -b --header-file=a.h \
        --noline --yylineno --noyywrap --prefix=calc --reentrant --tables-file --nounistd";
    assert_eq!(sandbox.run(&Vec::from_iter(flags.split(' '))), sandbox.run(&["-t", "spec.l"]));
    assert_eq!(sandbox.names(), ["spec.l"]);
}

#[test]
fn a_flag_does_what_its_option_does() {
    let pairs = [
        ("-d", "debug"),
        ("-i", "caseless"),
        ("--main", "main"),
        ("--no-std", "no-std"),
        ("-8", "bytes"),
    ];
    let plain = Sandbox::with_spec("\n%%\nk return 1;\n");
    for (flag, option) in pairs {
        let by_flag = plain.run(&["spec.l", "-t", flag]);
        assert_eq!(
            by_flag,
            Sandbox::with_spec(format!("%option {option}\n%%\nk return 1;\n"))
                .run(&["spec.l", "-t"])
        );
        assert_ne!(by_flag, plain.run(&["spec.l", "-t"]), "{flag}");
    }
}

#[test]
fn verbose_counts_the_states_of_each_phase() {
    let ran = Sandbox::with_spec("%%\n(a|b)*abb ;\n").run(&["spec.l", "-v"]);
    let sizes: Vec<_> =
        ran.stderr.lines().map(|line| line.split_once(" ms  ").unwrap().1).collect();
    assert_eq!(sizes[2], "4 states");
    assert!(sizes[3].contains("bytes"));
    assert_eq!(sizes[4], "1 rule, 1 start condition");
}

#[test]
fn a_wrong_call_has_status_2_and_a_hint() {
    let sandbox = Sandbox::with_spec(WORDS);
    sandbox.run(&["spec.l", "--nodefalt"]).assert(2, "--nodefault");
    sandbox.run(&["chek", "spec.l"]).assert(2, "did you mean `check`?");
    sandbox.run(&["spec.l", "out.rs"]).assert(2, "`-o`");
    sandbox.run(&["check", "spec.l", "-A", "not-lasy"]).assert(2, "did you mean `not-lazy`?");
    sandbox.run(&["scan", "spec.l", "--stay", "initial"]).assert(2, "did you mean `INITIAL`?");
    sandbox.run(&["scan", "-"]).assert(2, "both");
    sandbox.run(&["man", "scna"]).assert(2, "did you mean `scan`?");
}

#[test]
fn a_file_that_cannot_be_read_has_status_1() {
    let sandbox = Sandbox::with_spec(WORDS);
    sandbox.run(&["missing.l"]).assert(1, "cannot read `missing.l`");
    sandbox.run(&["check", "spec.l", ".", "spec.l"]).assert(1, "cannot read `.`");
    sandbox.run(&["scan", "spec.l", "missing"]).assert(1, "cannot read `missing`");
    sandbox.run(&["scan", "spec.l", "."]).assert(1, "cannot read `.`");
}

#[test]
fn the_manuals_name_the_flags() {
    let sandbox = Sandbox::with_spec("");
    for arguments in [
        &["completions", "bash"][..],
        &["completions", "zsh"],
        &["man", "scan"],
        &["scan", "--help"],
    ] {
        assert!(sandbox.run(arguments).stdout.contains("explain"), "{arguments:?}");
    }
    assert!(sandbox.run(&["man"]).stdout.contains(".TH lexgen"));
}

#[test]
fn scan_prints_json_with_byte_offsets_and_character_columns() {
    let ran = Sandbox::with_spec(WORDS).feed(&["scan", "spec.l", "--json"], "if\nñu?");
    assert_snapshot!(ran.stdout, @r#"
    {"rule":1,"start":0,"end":2,"line":1,"column":1,"text":"if"}
    {"rule":3,"start":2,"end":3,"line":1,"column":3,"text":"\n"}
    {"rule":2,"start":3,"end":6,"line":2,"column":1,"text":"ñu"}
    {"rule":null,"start":6,"end":7,"line":2,"column":3,"text":"?"}
    "#);
}

#[test]
fn scan_counts_unmatched_line_ends_and_not_those_in_trailing_context() {
    let ran = Sandbox::with_spec("%%\nend/\\n ;\n[a-z]+ ;\n")
        .feed(&["scan", "spec.l", "--json"], "end\nab\ncd");
    assert_eq!(
        Vec::from_iter(ran.objects().iter().map(|token| number(token, "line"))),
        [1, 1, 2, 2, 3]
    );
}

#[test]
fn scan_can_stay_in_one_condition() {
    let sandbox = Sandbox::with_spec("%x A\n%%\nk ;\n<A>k yy.begin(INITIAL);\n");
    let tokens = sandbox.feed(&["scan", "spec.l", "--json", "--stay", "A"], "kk").objects();
    assert_eq!(Vec::from_iter(tokens.iter().map(|token| number(token, "rule"))), [2, 2]);
}

#[test]
fn scan_prints_a_table_and_explains() {
    let spec = "%x NOTE\n%%\nif ;\n[a-z]+ ;\ni ;\n[0-9]+/\"..\" ;\n[0-9]+\".\"[0-9]+ ;\n[0-9]+ ;\n# yy.begin(NOTE);\n<NOTE>.+ ;\n";
    let (sandbox, input) = (Sandbox::with_spec(spec), "if ifs 1..2.x#字 é\n");
    assert_snapshot!("table", sandbox.feed(&["scan", "spec.l"], input).stdout);
    assert_snapshot!("explained", sandbox.feed(&["scan", "spec.l", "--explain"], input).stdout);
    assert_snapshot!(
        "explained_json",
        sandbox.feed(&["scan", "spec.l", "--explain", "--json"], "if").stdout
    );
}

#[test]
fn scan_escapes_all_that_could_command_a_terminal() {
    let sandbox = Sandbox::with_spec("%%\n[^\x1b\x07]+ ;\n.+ ;\n");
    let input = "\x1b[2J\x07\r\x7f\u{9b}\u{2028}\u{202e}\"\\";
    for flag in ["--json", "--explain"] {
        let ran = sandbox.feed(&["scan", "spec.l", flag], input);
        assert!(
            ran.stdout.chars().all(|c| c == '\n' || c == ' ' || c.is_ascii_graphic()),
            "{ran:?}"
        );
    }
    assert_eq!(sandbox.feed(&["scan", "spec.l", "--json"], input).objects()[0]["text"], input);
}

#[test]
fn scan_answers_each_line_as_it_comes() {
    let sandbox = Sandbox::with_spec(WORDS);
    let mut child = sandbox.command(&["scan", "spec.l", "--json"]).spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    input.write_all(b"if\n").unwrap();
    assert!(BufReader::new(output).lines().next().unwrap().unwrap().contains(r#""text":"if""#));
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn scan_takes_long_runs_and_long_tokens() {
    let sandbox = Sandbox::with_spec("%%\n^;[a-z ]*\\n ;\ngo ;\n`([^`~]|~.)*` ;\n");
    let input = format!("{}go`{}`", ";hi\n".repeat(100_000), "~z".repeat(30_000));
    let tokens = sandbox.feed(&["scan", "spec.l", "--json"], input).objects();
    let shape = |token| (number(token, "rule"), number(token, "end") - number(token, "start"));
    let expected = [vec![(1, 4); 100_000], vec![(2, 2), (3, 60_002)]].concat();
    assert!(tokens.iter().map(shape).eq(expected));
}

#[test]
fn scan_says_what_went_wrong_in_a_run() {
    let scan = |spec, input| Sandbox::with_spec(spec).feed(&["scan", "spec.l"], input);
    scan("%%\nk yy.pop();\n", "\nk").assert(0, "first at line 2, column 1 of the input");
    scan("%%\nk*/m ;\n", "m").assert(1, "empty tokens would follow for ever");
    scan(WORDS, "if\r\n").assert(0, "CRLF");
}

#[test]
fn the_last_of_flexs_flags_are_taken() {
    let sandbox = Sandbox::with_spec("%%\n. 1\nk 2\n");
    for flags in [&["--hex"][..], &["--warn"], &["-w", "--warn"], &["--warn", "not-lazy"]] {
        sandbox.run(&[flags, &["spec.l", "-t"]].concat()).assert(0, "can never win");
    }
    sandbox.run(&["--warn", "not-lasy", "spec.l"]).assert(2, "did you mean `not-lazy`?");
    assert_eq!(sandbox.run(&["-?"]), sandbox.run(&["-h"]));
}

#[test]
fn scan_tells_of_each_change_of_condition_that_it_does_not_follow() {
    let c = "%{\n#define ENTER(s) do { \\\n BEGIN(s); } while (0)\nstatic void leave(void) { ENTER(INITIAL); }\n\
             static int count(void) { return yyleng; }\n%}\n%s S\n%%\n\
             a { if (count()) BEGIN(S); }\nb ENTER(S);\nc leave();\nd { count(); BEGIN(S); }\nz ENTER(S);\n";
    let rust = "%{\nmacro_rules! enter { ($yy:ident, $to:expr) => { $yy.begin($to) } }\n\n\
                fn leave(lexer: &mut Yy) { enter!(lexer, INITIAL) }\nfn count(v: &mut Vec<u8>) { v.push(1) }\n%}\n%s S\n%%\n\
                a { if true { yy.push(S); } }\nb enter!(yy, S);\nc leave(yy);\nd { count(&mut vec![]); yy.begin(S); }\nz leave(yy);\n";
    for spec in [c, rust] {
        let sandbox = Sandbox::with_spec(spec);
        let said = sandbox.feed(&["scan", "spec.l"], "abcdabc").stderr;
        let places = said.lines().filter_map(|line| line.split_once("--> spec.l:"));
        assert_eq!(
            Vec::from_iter(places.map(|(_, place)| place)),
            ["9:1", "10:1", "11:1"],
            "{said}"
        );
        assert_eq!(sandbox.feed(&["scan", "spec.l", "--stay", "S"], "abc").stderr, "");
    }
}

#[test]
fn a_spec_may_have_the_name_of_a_command() {
    let sandbox = Sandbox::with_spec("");
    for name in ["words", "grade"] {
        sandbox.write(name, "%%\nspecial 1\n");
        sandbox.run(&[name, "-o", "lexer.rs"]).assert(0, "");
        assert!(sandbox.run(&[name, "-t"]).stdout == sandbox.read("lexer.rs"));
    }
    assert_eq!(sandbox.run(&["words", "-e", "a", "--max-length", "1"]).stdout, "a\n");
}
