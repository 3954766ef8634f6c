//! Writes a grammar for flex and for re2rust, and runs them.

use std::error::Error;
use std::path::Path;
use std::process::Command;

use crate::grammars::Grammar;
use crate::patterns::as_bytes;

/// Makes a program of its own, which `flex_driver.c` describes.
pub fn build_flex(grammar: &Grammar, spec: &Path, program: &Path) -> Result<(), Box<dyn Error>> {
    let mut text = "%option noyywrap nounput noinput never-interactive 8bit\n".to_owned();
    text.extend(grammar.modes().skip(1).map(|mode| format!("%x M{mode}\n")));
    text += "%%\n";
    for (kind, rule) in grammar.rules.iter().enumerate() {
        let prefix = if rule.mode == 0 { String::new() } else { format!("<M{}>", rule.mode) };
        let begin = rule.next_mode.map_or(String::new(), |mode| format!("BEGIN {mode}; "));
        let action = if rule.is_skipped { ";".into() } else { format!("return {kind} + 1;") };
        text += &format!("{prefix}{} {begin}{action}\n", as_bytes(&rule.pattern));
    }
    std::fs::write(spec, text + "%%\n" + include_str!("flex_driver.c"))?;
    let source = spec.with_extension("c");
    std::fs::write(&source, run(Command::new("flex").args(["-Cf", "-t"]).arg(spec))?)?;
    run(Command::new("cc").arg("-O2").arg(source).arg("-o").arg(program)).map(drop)
}

/// Makes the body of a function that takes one token. The input has a NUL after its end.
pub fn build_re2rust(grammar: &Grammar, spec: &Path, output: &Path) -> Result<(), Box<dyn Error>> {
    let mut text = r#"
        /*!re2c
            re2c:define:YYCTYPE = u8;
            re2c:define:YYPEEK = "*input.get_unchecked(cursor)";
            re2c:define:YYSKIP = "cursor += 1;";
            re2c:define:YYBACKUP = "marker = cursor;";
            re2c:define:YYRESTORE = "cursor = marker;";
            re2c:define:YYLESSTHAN = "cursor >= input.len() - 1";
            re2c:yyfill:enable = 0;
            re2c:eof = 0;
        */
        #[inline]
        pub fn next(input: &[u8], position: &mut usize, mode: &mut u8) -> Option<crate::Token> {
            let (mut cursor, mut marker) = (*position, 0);
            'token: loop {
                let start = cursor;
                match *mode {
    "#
    .to_owned();
    for mode in grammar.modes() {
        text += &format!("{mode} => {{ /*!re2c\n");
        for (kind, rule) in grammar.rules_of(mode) {
            let begin = rule.next_mode.map_or(String::new(), |mode| format!("*mode = {mode}; "));
            let action = match rule.is_skipped {
                true => "continue 'token;".to_owned(),
                false => format!("*position = cursor; return Some(({kind}, start, cursor));"),
            };
            text += &format!("{} {{ {begin}{action} }}\n", as_bytes(&rule.pattern));
        }
        text += "$ { return None; }\n* { return None; }\n*/ }\n";
    }
    // re2c would take the quote of a label for the start of a character.
    std::fs::write(spec, text.replace("'token", "LABEL") + "_ => return None, } } }\n")?;
    let code = String::from_utf8(run(Command::new("re2rust").arg(spec))?)?;
    Ok(std::fs::write(output, code.replace("LABEL", "'token"))?)
}

fn run(command: &mut Command) -> Result<Vec<u8>, Box<dyn Error>> {
    let name = command.get_program().to_string_lossy().into_owned();
    let output = command.output().map_err(|error| format!("cannot run {name}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{name} failed: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(output.stdout)
}
