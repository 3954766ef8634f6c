//! What generated code asks of the compiler, and what the compiler says when a call is missing.

use crate::common::{feed, Ran};
use crate::workshop::{succeed, Workshop};

/// Between them they have every part of the templates.
const SPECS: [(&str, &str); 3] = [
    ("plain", "%%\nif 2\ndo 3\n[a-z]+ 1\n(?<one>1)+(?![é]) return 4;\n"),
    ("bare", "%option no-std bytes tab=\"4\" skip-bom\n%%\na+/b+ { yy.push(INITIAL); yy.queue(1); yy.reject(); }\n"),
    (
        "full",
        "%option main debug\n%%\na+/b+ { yy.unput('a'); yy.push(INITIAL); yy.less(0); yy.more(); yy.input(); \
         yy.queue(1); yy.echo(); yy.terminate(); yy.push_input(\"\"); yy.pop_input(); yy.reject(); }\n<<EOF>> ;\n",
    ),
];

/// A crate of those lexers, after `preamble`.
fn workshop(name: &str, preamble: &str) -> Workshop {
    let (workshop, mut root) = (Workshop::new(name), format!("//! Lexers.\n{preamble}\n"));
    for (name, spec) in SPECS {
        workshop.generate(name, spec);
        root += &format!("/// A lexer.\npub mod {name};\n");
    }
    workshop.write("all.rs", &root);
    workshop
}

#[test]
fn it_compiles_in_edition_2018_below_macros_that_hide_those_of_std() {
    let names =
        "assert assert_eq cfg debug_assert debug_assert_eq eprintln format format_args matches \
                 panic thread_local unreachable vec write writeln";
    let macros = names.split(' ').map(|name| format!("macro_rules! {name} {{ () => {{}} }}\n"));
    let workshop =
        workshop("hidden", &format!("#![allow(unused_macros)]\n{}", String::from_iter(macros)));
    succeed(
        workshop.compiler("rustc", "2018", "all.rs").args(["--crate-type=lib", "--emit=metadata"]),
    );
}

#[test]
#[ignore = "needs clippy"]
fn it_is_clean_for_clippy_and_calls_nothing_newer_than_rust_1_83() {
    let workshop = workshop("clippy", "#![warn(missing_docs, clippy::pedantic)]");
    workshop.write("clippy.toml", "msrv = \"1.83\"");
    // clippy does not look into a derive's expansion, so it is given the derive's templates.
    let derive = concat!(env!("CARGO_MANIFEST_DIR"), "/lexgen-macro/src/templates.rs");
    let only_the_version = ["--cap-lints=allow", "-Cpanic=abort"];
    for (root, flags) in
        [("all.rs", &[][..]), (derive, &only_the_version[..1]), (derive, &only_the_version)]
    {
        let mut clippy = workshop.compiler("clippy-driver", "2021", root);
        // Forcing this lint overrides every `allow`.
        clippy.args([
            "--crate-type=lib",
            "--emit=metadata",
            "--force-warn=clippy::incompatible_msrv",
        ]);
        clippy.args(flags).env("CLIPPY_CONF_DIR", ".").env_remove("CARGO_PKG_RUST_VERSION");
        assert_eq!(feed(&mut clippy, b""), Ran::new(0, "", ""));
    }
}

/// Actions can reach much of this code, so each new use of `unsafe` must be weighed against any call.
#[test]
fn unsafe_code_stands_only_where_it_is_known_to_be_sound() {
    let (workshop, mut found) = (Workshop::new("unsafe"), std::collections::BTreeSet::new());
    for (name, spec) in SPECS {
        let source = workshop.generate(name, spec);
        let code = source.lines().map(str::trim).filter(|line| !line.starts_with("//"));
        let is_unsafe = |line: &&str| line.contains("unsafe") || line.contains("unchecked");
        found.extend(code.filter(is_unsafe).map(String::from));
    }
    found.retain(|line| !line.starts_with("unsafe fn part_unchecked"));
    let known = [
        // It compares a whole array as a vector.
        "unsafe {",
        // It checks its index.
        "unsafe { core::ptr::read(&*table[index]) }",
        // These two take the text of the cursor's own token, which no action can name.
        "unsafe { self.get_unchecked(range) }",
        "unsafe { text.part_unchecked(cursor.place.token()) }",
    ];
    assert_eq!(Vec::from_iter(found), known);
}

#[test]
fn a_call_that_a_lexer_cannot_have_is_explained() {
    let workshop = Workshop::new("missing");
    workshop.generate("unputs", "%%\na yy.unput('b');\n");
    workshop.generate("pushes", "%%\na yy.push_input(\"b\");\n");
    let calls = [
        "unputs::Lexer::new(\"\").peek();",
        "unputs::Lexer::new(\"\").checkpoint();",
        "pushes::Lexer::new(\"\").clone();",
    ];
    workshop.write(
        "all.rs",
        &format!("mod pushes;\nmod unputs;\nfn main() {{\n{}\n}}\n", calls.join("\n")),
    );
    let Ran { stderr: errors, .. } =
        feed(workshop.compiler("rustc", "2021", "all.rs").arg("--emit=metadata"), b"");
    // The rest of the report is rustc's own, and changes with its version.
    let is_ours = |line: &&str| {
        line.starts_with("error[") || line.contains("`yy.") || line.starts_with("--> all.rs")
    };
    insta::assert_snapshot!(
        Vec::from_iter(errors.lines().map(str::trim).filter(is_ours)).join("\n")
    );
}
