//! The part of the generated API that names the user's types, and so stands beside them.

use super::allowances::ALLOWANCES;
use super::program::Program;
use crate::emit::parts::Parts;
use crate::emit::rust::UserType;
use crate::emit::writer::Writer;

/// The user's types may be private, and a program need not use every alias.
const ALIAS_ALLOWANCES: &str =
    "#[rustfmt::skip]\n#[allow(dead_code, private_interfaces, unreachable_pub, unused_qualifications)]";

/// The most bytes of actions, constant ones aside, that are copied into each caller of `next`.
/// The compiler would not do it, since it weighs the `match` on the rule before it has turned that
/// into a table.
const MAX_INLINED_CODE: usize = 6000;

impl Program<'_> {
    pub fn token_type(&self) -> &str {
        text_or(&self.token, "i32")
    }

    /// What the lexer yields.
    pub fn error_type(&self) -> &str {
        text_or(&self.error, "yy::Error")
    }

    /// The token, and what `?` converts to.
    pub fn outcome_types(&self) -> String {
        format!("{}, {}", self.token_type(), text_or(&self.error, "yy::Failure"))
    }

    /// The parameters of code that works with any source, and the type of its lexer.
    pub fn any_lexer(&self, parts: &Parts) -> (&'static str, &'static str) {
        let types = [&self.token, &self.error, &self.extra];
        match (parts.has("streams"), types.into_iter().flatten().any(|user| user.has_lifetime)) {
            (true, true) => ("<'input, YySource: yy::Source>", "Lexer<'input, YySource>"),
            (true, false) => ("<YySource: yy::Source>", "Lexer<'_, YySource>"),
            (false, _) => ("<'input>", "Lexer<'input>"),
        }
    }
}

fn text_or<'t>(user: &'t Option<UserType>, default: &'t str) -> &'t str {
    user.as_ref().map_or(default, |user| &user.text)
}

pub fn write(out: &mut Writer, program: &Program<'_>, parts: &Parts) {
    out.gap();
    out.line("#[allow(unused_imports, unreachable_pub)]\npub use self::yy::prelude::*;");
    write_aliases(out, program, parts);
    write_iterator(out, program, parts);
    write_copies(out, program);
    if parts.has("main") {
        write_main(out, parts);
    }
}

fn write_aliases(out: &mut Writer, program: &Program<'_>, parts: &Parts) {
    let (token, error) = (program.token_type(), program.error_type());
    let types = format!("{token}, {}, {error}", text_or(&program.extra, "()"));
    let mut alias = |description: &str, name: &str, target: String| {
        out.gap();
        out.line(format!("/// {description}\n{ALIAS_ALLOWANCES}\npub type {name} = {target};"));
    };
    alias(
        "The lexer: an iterator of tokens and errors. Make one with `Lexer::new(input)`.",
        "Lexer<'input, YySource = yy::Slice<'input>>",
        format!("yy::Lexer<yy::Dfa, YySource, {types}>"),
    );
    if parts.has("streams") {
        let has_lifetime = program.extra.as_ref().is_some_and(|extra| extra.has_lifetime);
        let (lifetime, parameter) =
            if has_lifetime { ("'input", "'input, ") } else { ("'static", "") };
        alias(
            "The lexer that `Lexer::from_reader` makes.",
            &format!("ReaderLexer<{parameter}R>"),
            format!("Lexer<{lifetime}, yy::Stream<R>>"),
        );
        alias(
            "The lexer that `Lexer::chunked` makes.",
            if has_lifetime { "ChunkLexer<'input>" } else { "ChunkLexer" },
            format!("Lexer<{lifetime}, yy::Stream<yy::Chunks>>"),
        );
    }
    let text = if parts.has("streams") { "'y" } else { "'input" };
    alias(
        "The type of `yy` in actions, less its `&mut`.",
        "Yy<'y, 'input>",
        format!("yy::Handle<'y, {text}, {types}>"),
    );
}

fn write_iterator(out: &mut Writer, program: &Program<'_>, parts: &Parts) {
    let (parameters, lexer) = program.any_lexer(parts);
    let (token, error) = (program.token_type(), program.error_type());
    let actions = program.actions.iter().filter(|located| located.parsed.constant.is_none());
    let code_size: usize = actions.map(|located| located.parsed.code.len()).sum();
    let is_small = code_size <= MAX_INLINED_CODE;
    let inline =
        if is_small { "cfg_attr(not(debug_assertions), inline(always))" } else { "inline" };
    out.gap();
    out.line(ALLOWANCES);
    out.block(format!("impl{parameters} ::core::iter::Iterator for {lexer} {{"), "}", |out| {
        out.line(format!("type Item = ::core::result::Result<{token}, {error}>;\n"));
        out.block(
            format!("#[{inline}]\nfn next(&mut self) -> ::core::option::Option<Self::Item> {{"),
            "}",
            |out| {
                if program.entry.is_some() {
                    out.block(
                        "if let yy_item @ ::core::option::Option::Some(_) = self.dequeue() {",
                        "}",
                        |out| out.line("return yy_item;"),
                    );
                }
                out.line("let yy_outcome = yy_lex(self);\nself.deliver(yy_outcome)");
            },
        );
    });
}

/// Only here, where the type of items is known, can it be told whether they are `Clone`.
fn write_copies(out: &mut Writer, program: &Program<'_>) {
    let item =
        format!("::core::result::Result<{}, {}>", program.token_type(), program.error_type());
    out.gap();
    out.line(ALLOWANCES);
    out.block(format!("impl<'input> yy::Copies<{item}> for yy::Dfa {{"), "}", |out| {
        out.block(
            format!("fn copy_item(yy_item: &{item}) -> ::core::option::Option<{item}> {{"),
            "}",
            |out| out.line("yy::copies::Original(yy_item).try_copy()"),
        );
    });
}

fn write_main(out: &mut Writer, parts: &Parts) {
    out.gap();
    out.line("/// Lexes standard input.\n#[rustfmt::skip]\n#[allow(clippy::pedantic)]");
    out.block("pub fn main() -> ::std::process::ExitCode {", "}", |out| {
        if parts.has("streams") {
            out.line("yy::run_filter(Lexer::from_reader(yy::standard_input()))");
        } else {
            out.line("yy::with_all_input(|input| yy::run_filter(Lexer::new(input)))");
        }
    });
}
