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
fn they_pass_them_through_a_build_script_in_edition_2024() {
    let workshop =
        workshop("included", |name| format!("mod {name} {{ include!(\"out/{name}.rs\"); }}\n"));
    workshop.generate_in_script(&files("tests/generated/specs", "l"));
    succeed(workshop.compiler("rustc", "2024", "all.rs").arg("--test"));
    let report = succeed(&mut workshop.command(workshop.out_dir().with_file_name("all")));
    assert!(report.contains("operators::code_keeps_its_meaning ... ok"), "{report}");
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

#[test]
fn constant_actions_take_no_stack_in_a_debug_build() {
    let rules = String::from_iter((0..400).map(|n| format!("a{n} Big::A\nb{n} Big::B({n})\n")));
    let spec = format!(
        "%option token-type=\"Big\"\n%%\n{rules}%%\npub enum Big {{ A, B(u32), C([u8; 2000]) }}\nfn main() {{\n\
         let lex = || assert!(matches!(Lexer::new(\"a7b399\").last(), Some(Ok(Big::B(399)))));\n\
         std::thread::Builder::new().stack_size(200_000).spawn(lex).unwrap().join().unwrap();\n}}\n"
    );
    let workshop = Workshop::new("frames");
    workshop.generate("big", &spec);
    succeed(&mut workshop.build("big", &[]));
}
