//! Writes a grammar for flex, and compiles it.

use std::process::Command;

use grammars::grammar::Grammar;
use grammars::patterns::as_bytes;
use grammars::rule::Action;
use grammars::write::side::out_file;

use crate::tool::{run, Result};

/// Makes a program of its own, which `flex_driver.c` describes.
pub fn build(grammar: &Grammar) -> Result<()> {
    let mut text = "%option noyywrap nounput noinput never-interactive 8bit\n".to_owned();
    text.extend(grammar.modes().skip(1).map(|mode| format!("%x M{mode}\n")));
    text += "%%\n";
    for (kind, rule) in grammar.rules.iter().enumerate() {
        let prefix = if rule.mode == 0 { String::new() } else { format!("<M{}>", rule.mode) };
        let begin = rule.next_mode.map_or(String::new(), |mode| format!("BEGIN {mode}; "));
        let action =
            if rule.action == Action::Skip { ";".into() } else { format!("return {kind} + 1;") };
        text += &format!("{prefix}{} {begin}{action}\n", as_bytes(&rule.pattern));
    }
    let program = out_file(&format!("flex-{:?}", grammar.language));
    let spec = &program.with_extension("l");
    std::fs::write(spec, text + "%%\n" + include_str!("flex_driver.c"))?;
    let source = spec.with_extension("c");
    std::fs::write(&source, run(Command::new("flex").args(["-Cf", "-t"]).arg(spec))?)?;
    run(Command::new("cc").arg("-O2").arg(source).arg("-o").arg(program)).map(drop)
}
