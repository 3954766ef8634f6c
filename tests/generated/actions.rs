//! The specs in `specs/` try every run-time call. Each holds its own tests, in its third section.

use crate::workshop::{files, succeed, Workshop};

/// Generates them all, and a crate that makes a module of each in the given way.
fn workshop(name: &str, module: fn(&str) -> String) -> Workshop {
    let workshop = Workshop::new(name);
    workshop.write("support.rs", include_str!("specs/support.rs"));
    let mut root =
        "pub use values::{Condition, Error};\n#[cfg(test)]\n#[macro_use]\nmod support;\n"
            .to_owned();
    for (name, spec) in files("tests/generated/specs", "l") {
        workshop.generate(&name, &spec);
        root += &module(&name);
    }
    workshop.write("all.rs", &root);
    workshop
}

#[test]
fn the_specs_pass_their_own_tests() {
    let workshop = workshop("actions", |name| format!("pub mod {name};\n"));
    let report = succeed(&mut workshop.build("all", &["--test"]));
    assert!(report.contains("streams::chunks_may_break_anywhere ... ok"), "{report}");
}

#[test]
fn they_can_be_included_in_edition_2024() {
    let workshop =
        workshop("included", |name| format!("mod {name} {{ include!(\"{name}.rs\"); }}\n"));
    succeed(workshop.compiler("rustc", "2024", "all.rs").args(["--test", "--emit=metadata"]));
}

#[test]
fn they_compile_in_edition_2018() {
    let workshop = workshop("older", |name| format!("pub mod {name};\n"));
    let flags = ["--crate-type=lib", "--emit=metadata", "-Aunused"];
    succeed(workshop.compiler("rustc", "2018", "all.rs").args(flags));
}

#[test]
fn a_lexer_can_do_without_std_and_unsafe() {
    let workshop = Workshop::new("bare");
    let source = workshop.generate("lexer", include_str!("specs/no_std.l"));
    assert!(!source.contains("extern crate"));
    workshop.write("bare.rs", "#![no_std]\n#![forbid(unsafe_code)]\npub mod lexer;\n");
    succeed(
        workshop.compiler("rustc", "2021", "bare.rs").args(["--crate-type=lib", "--emit=metadata"]),
    );
}

#[test]
fn groups_and_look_aheads_compile_in_edition_2018() {
    let workshop = Workshop::new("older");
    let rules = "(?<a>a+)(?!é) { yy.group(\"a\"); yy.reject(); }\nb+?/b*c 1\n";
    workshop.generate("lexer", &format!("%option lazy\n%%\n{rules}"));
    let mut rustc = workshop.compiler("rustc", "2018", "lexer.rs");
    succeed(rustc.args(["--crate-type=lib", "--emit=metadata"]));
}
