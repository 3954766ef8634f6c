//! The lexers as re2rust and flex make them, for the grammars that run no Rust code.
//!
//! Each piece that re2rust's lexers get must end in a NUL, which is no part of it.

include!(concat!(env!("OUT_DIR"), "/side.rs"));

/// The program that flex made. `flex_driver.c` says how to call it.
pub fn flex(language: common::Language) -> Option<std::path::PathBuf> {
    let program = std::path::Path::new(env!("OUT_DIR")).join(format!("flex-{language:?}"));
    program.exists().then_some(program)
}
