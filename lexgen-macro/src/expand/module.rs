//! The generated module: the engine, the tables, the shell, and what is public of them.

use lexgen::__private::{write_engine, Needs, Parts, Template, Writer};

use crate::model::{Model, OPTIONAL_METHODS};
use crate::validate::Plan;

const SHELL: Template = lexgen::template!("/templates/", "shell":
    "aborting", "ahead", "callback", "convert", "drive", "extent", "fields", "generic", "groups",
    "lexer", "modes", "morph", "tokenize", "unwinding";
    lexgen::template!("/templates/shell/", "stream":
        "callbacks", "chunks", "drive", "error", "groups", "lent", "lexer")
);

pub fn body(model: &Model, plan: &Plan) -> String {
    let parts = parts(model, plan);
    let mut out = Writer::default();
    write_exports(&mut out, model);
    if model.settings.has_modes() {
        write_modes(&mut out, model);
    }
    out.block("mod shell {", "}", |out| SHELL.write(out, &parts));
    let (shell, mut out) = (out.finish(), Writer::default());
    write_engine(&mut out, &plan.compiled.tables, model.settings.positions, &parts);

    // To rustc a doc comment is an attribute, which takes time. Only the shell's items have readers.
    let engine = out.finish();
    let shell = shell.lines().filter(|line| !line.trim_start().starts_with("//!"));
    let engine = engine.lines().filter(|line| !line.trim_start().starts_with("//"));
    shell.chain(engine).collect::<Vec<_>>().join("\n")
}

fn parts(model: &Model, plan: &Plan) -> Parts {
    let settings = &model.settings;
    let needs = Needs {
        std: settings.uses_std(),
        unsafe_code: settings.uses_unsafe(),
        streams: super::impls::has_streams(model),
        buffer: settings.has_buffer(),
        tables_only: settings.tables_only,
        positions: settings.positions,
    };
    let mut parts = Parts::of_engine(&plan.compiled.tables, needs);
    for method in OPTIONAL_METHODS {
        let is_offered =
            method != "end_column" || settings.positions.offers_end_column(settings.has_buffer());
        parts =
            parts.with(method, is_offered && !settings.omitted.iter().any(|name| name == method));
    }
    parts
        .with("derive", true)
        .with("give-back", true)
        .with("queue", true)
        .with("list", true)
        .with("lookup", settings.uses_unsafe())
        .with("stack", settings.has_modes())
        .with("eof", plan.endings.iter().any(Option::is_some))
}

fn write_exports(out: &mut Writer, model: &Model) {
    out.line("pub use self::shell::{api::*, __private};");
    // At the top of a derived module, though no deeper, the user's names hide the prelude.
    let input =
        if model.settings.is_text() { "::core::primitive::str" } else { "[::core::primitive::u8]" };
    out.line(format!("/// What the lexer reads.\npub type Input = {input};"));
    if let Some(wanted) = &model.contested_module {
        out.line("#[doc(hidden)]\npub mod __named {");
        out.line(format!(
            "pub mod {wanted} {{ pub use super::super::*; pub const IS_LEXER: bool = true; }}\n}}"
        ));
    }
    if model.settings.error.is_none() {
        out.line("/// The type of errors. `#[lexer(error = …)]` gives them another.");
        out.line("pub type Error = ();");
    }
}

fn write_modes(out: &mut Writer, model: &Model) {
    let modes = &model.settings.modes;
    out.line("/// A set of rules. A lexer is in one mode at a time.");
    let traits =
        ["clone::Clone", "marker::Copy", "fmt::Debug", "cmp::PartialEq", "cmp::Eq", "hash::Hash"];
    out.list("#[derive(", ")]", traits.map(|name| format!("::core::{name}")));
    out.block("pub enum Mode {", "}", |out| {
        out.line(format!("/// The mode in which a lexer starts.\n{},", modes[0]));
        for mode in &modes[1..] {
            out.line(format!("/// The rules with `mode = {mode}`.\n{mode},"));
        }
    });
    let variants = modes.iter().map(|mode| format!("Mode::{mode}"));
    out.list(&format!("const MODES: [Mode; {}] = [", modes.len()), "];", variants);
}
