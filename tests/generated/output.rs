//! The generated file as text, and what is said about faulty Rust.

use crate::common::{feed, Ran};
use crate::workshop::{succeed, Workshop};

const VALUES: &str = include_str!("specs/values.l");

fn without_tests(spec: &str) -> &str {
    spec.rsplit_once("%%\n").unwrap().0
}

#[test]
fn the_users_half_of_the_file() {
    let workshop = Workshop::new("half");
    for (name, spec) in [("values", VALUES), ("hook", include_str!("specs/hook.l"))] {
        let source = workshop.generate(name, without_tests(spec));
        insta::assert_snapshot!(name, source.split_once("pub mod yy {").unwrap().0);
    }
}

#[test]
fn the_branches_and_the_tables() {
    let spec = "%%\nif 1\n[a-z]+ 2\n[0-9]+(\\.[0-9]+)? 3\n'([^'\\\\]|\\\\.)*' 4\n\" \"+\n";
    let source = Workshop::new("tables").generate("tables", spec);
    insta::assert_snapshot!(source.split_once("mod branches {").unwrap().1);
}

#[test]
fn the_file_is_the_same_on_every_run_and_holds_only_what_it_uses() {
    let workshop = Workshop::new("again");
    let source = workshop.generate("values", VALUES);
    assert!(source == Workshop::new("and-again").generate("values", VALUES));
    for part in [
        "fn reject",
        "fn less",
        "fn pop_input",
        "struct Queue",
        "enum Cut",
        "Tagged",
        "Guards",
        "groups",
        "without",
    ] {
        let mut code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
        assert_eq!(code.find(|line| line.contains(part)), None);
    }
}

#[test]
fn branches_are_bounded_and_can_be_left_out() {
    let branches = |spec: &str| {
        let source = Workshop::new("bounded").generate("bounded", spec);
        source
            .split_once("mod branches {")
            .map(|(_, rest)| rest.split_once("mod automaton {").unwrap().0.lines().count())
    };
    let rules = |count| String::from_iter((0..count).map(|n| format!("@{}! {n}\n", n * 7919)));
    assert!(branches(&format!("%%\n{}", rules(10_000))).unwrap() < 4000);
    assert_eq!(branches(&format!("%option tables-only\n%%\n{}", rules(10))), None);
}

#[test]
#[ignore = "needs rustfmt"]
fn rustfmt_leaves_the_file_alone() {
    let workshop = Workshop::new("formatted");
    let source = workshop.generate("values", VALUES);
    succeed(workshop.command("rustfmt").args(["--check", "--edition=2021", "values.rs"]));

    // That is so because it is told to. The branches would pass by themselves, were lines wide enough.
    let branches = source.split_once(
        "        #[cfg_attr(not(debug_assertions), inline(always))]\n        pub fn find(cond",
    );
    let (body, _) = branches.unwrap().1.split_once("\n        }\n").unwrap();
    workshop.write("find.rs", &format!("fn find(cond{}\n}}\n", body.replace("\n        ", "\n")));
    let settings = "--config=max_width=400,struct_lit_width=80,fn_call_width=80";
    succeed(workshop.command("rustfmt").args([
        "--check",
        settings,
        "--config=single_line_let_else_max_width=0",
        "find.rs",
    ]));
}

#[test]
fn rustc_quotes_the_line_of_the_spec() {
    let workshop = Workshop::new("types");
    workshop.write("more.l", "\nd return 'd';\n");
    workshop.generate(
        "types",
        "%%\na return \"one\";\nb {\n    let n = 1;\n    n.nothing();\n}\nc yy.text()\n%include \"more.l\"\n\
         %%\nfn f() {\n    let _: u8 = \"two\";\n}\n",
    );
    let mut rustc = workshop.compiler("rustc", "2021", "types.rs");
    let Ran { status, stderr: errors, .. } =
        feed(rustc.args(["--crate-type=lib", "--emit=metadata"]), b"");
    assert_eq!(status, 1);
    for expected in [
        "// types.l:2",
        "// types.l:5",
        "// types.l:7",
        "// more.l:2",
        "// types.l:11",
        "expected `i32`, found `&str`",
    ] {
        assert!(errors.contains(expected), "no {expected} in {errors}");
    }
}

#[test]
fn faulty_rust_is_reported_in_the_spec() {
    let spec = "%option token-type=\"Vec<\" no-std\n%{\nstruct S { a b }\n%}\n%x a-b a_b\n%%\n\
                a { let = 1; }\nb {\n    f(1 2);\n}\nc yy.echo();\nd 1 +\n%%\nfn f() { ) }\n";
    let Ran { status, stdout: source, stderr: errors } =
        feed(Workshop::new("faulty").lexgen().arg("-t"), spec.as_bytes());
    assert_eq!((status, source.as_str()), (1, ""));
    insta::assert_snapshot!(errors);
}

#[test]
fn deep_rust_is_parsed_or_refused_without_overflow() {
    let workshop = Workshop::new("deep");
    for (open, close) in
        [("(", ")"), ("-", ""), ("|a, b| ", ""), ("{ ", " }"), ("1 + ", ""), ("f::<A, B>(", ")")]
    {
        for (depth, expected) in [(500, 0), (100_000, 1)] {
            let spec = format!("%%\na return {}1{};\n", open.repeat(depth), close.repeat(depth));
            assert_eq!(
                feed(workshop.lexgen().arg("-t"), spec.as_bytes()).status,
                expected,
                "{open}"
            );
        }
    }
    let deepest = format!("%%\na return {}1{};\n", "[".repeat(7990), "]".repeat(7990));
    assert_eq!(feed(workshop.lexgen().arg("-t"), deepest.as_bytes()).status, 0);
}

#[test]
fn what_a_buffer_cannot_keep_is_refused() {
    let spec = "%option buffer no-std\n%%\na yy.unput('b');\nb again(yy);\n%%\n\
                fn again(lexer: &mut Yy) { lexer.unput('c') }\n";
    let Ran { status, stderr: errors, .. } =
        feed(Workshop::new("unbuffered").lexgen().arg("-t"), spec.as_bytes());
    assert_eq!(status, 1);
    insta::assert_snapshot!(errors);
}

#[test]
fn only_a_large_class_whose_tokens_run_no_code_gets_a_fused_table() {
    let is_fused = |rule| {
        let spec = format!("%option buffer\n%%\n{rule}\n");
        Workshop::new("fused").generate("fused", &spec).contains("const FUSED")
    };
    let rules = [r"\p{L}+ 1", r"\p{L}+ ;", r"\p{L}+ yy.text().len() as i32", "[a-z]+ 1"];
    assert_eq!(rules.map(is_fused), [true, true, false, false]);
}
