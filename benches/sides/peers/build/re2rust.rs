//! Writes a grammar for re2rust, and runs it.

use std::process::Command;

use grammars::grammar::Grammar;
use grammars::patterns::as_bytes;
use grammars::rule::Action;
use grammars::write::side::{out_file, Module};

use crate::tool::{run, Result};

/// A module whose function `next` takes one token. The input has a NUL after its end.
pub fn module(grammar: &Grammar) -> Result<Module<'_>> {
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
        pub fn next(input: &[u8], position: &mut usize, mode: &mut u8) -> Option<common::tokens::Token> {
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
            let action = match rule.action == Action::Skip {
                true => "continue 'token;".to_owned(),
                false => format!("*position = cursor; return Some(({kind}, start, cursor));"),
            };
            text += &format!("{} {{ {begin}{action} }}\n", as_bytes(&rule.pattern));
        }
        text += "$ { return None; }\n* { return None; }\n*/ }\n";
    }
    let spec = &out_file(&format!("{}.re", grammar.name()));
    // re2c would take the quote of a label for the start of a character.
    std::fs::write(spec, text.replace("'token", "LABEL") + "_ => return None, } } }\n")?;
    let code = String::from_utf8(run(Command::new("re2rust").arg(spec))?)?;
    let on_slice = "{ let (mut position, mut mode) = (0, 0); \
        common::tokens::Inlined(move || next(text.as_bytes(), &mut position, &mut mode)) }";
    let items = code.replace("LABEL", "'token");
    Ok(Module { grammar, items, on_slice: on_slice.to_owned(), on_reader: None, has_buffer: false })
}
