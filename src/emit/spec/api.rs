//! The part of the generated API that names the user's types, and so stands beside them.

use super::allowances::ALLOWANCES;
use super::program::Program;
use crate::emit::parts::Parts;
use crate::emit::rust::{Form, Places, UserType};
use crate::emit::writer::Writer;

/// The user's types may be private, and a program need not use every alias.
const ALIAS_ALLOWANCES: &str =
    "#[rustfmt::skip]\n#[allow(dead_code, private_interfaces, unreachable_pub, unused_qualifications)]";

/// The most bytes of actions, constant ones aside, that are copied into each caller of `next`.
/// The compiler would not do it, since it weighs the `match` on the rule before it has turned that
/// into a table.
const MAX_INLINED_CODE: usize = 6000;

const TOKEN: &str = "YyToken";
const ERROR: &str = "YyError";
const EXTRA: &str = "YyExtra";

impl Program<'_> {
    pub fn token_type(&self, places: &Places<'_>) -> String {
        text_or(&self.token, TOKEN, "i32", places)
    }

    /// What the lexer yields.
    pub fn error_type(&self, places: &Places<'_>) -> String {
        text_or(&self.error, ERROR, "yy::Error", places)
    }

    /// The token, and what `?` converts to.
    pub fn outcome_types(&self, places: &Places<'_>) -> String {
        format!(
            "{}, {}",
            self.token_type(places),
            text_or(&self.error, ERROR, "yy::Failure", places)
        )
    }

    pub fn extra_type(&self, places: &Places<'_>) -> String {
        text_or(&self.extra, EXTRA, "()", places)
    }

    /// The token, the user state and the error.
    pub fn lexer_types(&self, places: &Places<'_>) -> String {
        let extra = self.extra_type(places);
        format!("{}, {extra}, {}", self.token_type(places), self.error_type(places))
    }

    /// The parameters of code that works with any source, and the type of its lexer.
    pub fn any_lexer(&self, parts: &Parts, places: &Places<'_>) -> (String, String) {
        let types = [&self.token, &self.error, &self.extra];
        let has_lifetime = types.into_iter().flatten().any(|user| user.has_lifetime);
        let (parameters, arguments, source) = match (parts.has("streams"), has_lifetime) {
            (true, true) => ("'input, YySource: yy::Source", "'input, YySource", "YySource"),
            (true, false) => ("YySource: yy::Source", "'_, YySource", "YySource"),
            (false, _) => ("'input", "'input", "yy::Slice<'input>"),
        };
        // A `peek` that yields to the user's runs the actions on what the lexer dereferences to.
        if self.yields("peek") {
            let lexer =
                format!("yy::Lexer<yy::Dfa, {source}, {}, YyMarker>", self.lexer_types(places));
            return (format!("<{parameters}, YyMarker: ?::core::marker::Sized>"), lexer);
        }
        (format!("<{parameters}>"), format!("Lexer<{arguments}>"))
    }
}

/// Where code is linked, each of the user's types stands only once, in an alias of this name.
fn text_or(user: &Option<UserType>, alias: &str, default: &str, places: &Places<'_>) -> String {
    match user {
        None => default.to_owned(),
        Some(user) if !places.has_links() => user.text.clone(),
        Some(user) if user.has_lifetime => format!("{alias}<'input>"),
        Some(_) => alias.to_owned(),
    }
}

fn write_type_aliases(out: &mut Writer, program: &Program<'_>, places: &Places<'_>) {
    for (user, alias) in [(&program.token, TOKEN), (&program.error, ERROR), (&program.extra, EXTRA)]
    {
        if let Some(UserType { code, text, .. }) = user {
            // A comment in it would hide another type on its line.
            let link = (!code.text.contains('/')).then(|| places.link(code, Form::Type));
            let target = link.flatten().unwrap_or_else(|| text.clone());
            out.line(format!(
                "{ALIAS_ALLOWANCES}\ntype {} = {target};",
                text_or(user, alias, "", places)
            ));
        }
    }
}

pub fn write(out: &mut Writer, program: &Program<'_>, parts: &Parts, places: &Places<'_>) {
    out.gap();
    out.line("#[allow(unused_imports, unreachable_pub)]\npub use self::yy::prelude::*;");
    if places.has_links() {
        write_type_aliases(out, program, places);
    }
    write_aliases(out, program, parts, places);
    write_iterator(out, program, parts, places);
    write_copies(out, program, places);
    if parts.has("main") {
        write_main(out, parts);
    }
}

fn write_aliases(out: &mut Writer, program: &Program<'_>, parts: &Parts, places: &Places<'_>) {
    let types = program.lexer_types(places);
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

fn write_iterator(out: &mut Writer, program: &Program<'_>, parts: &Parts, places: &Places<'_>) {
    let (parameters, lexer) = program.any_lexer(parts, places);
    let (token, error) = (program.token_type(places), program.error_type(places));
    let actions = program.actions.iter().filter(|action| action.constant.is_none());
    let code_size: usize = actions.map(|action| action.code.edited().len()).sum();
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
fn write_copies(out: &mut Writer, program: &Program<'_>, places: &Places<'_>) {
    let item =
        format!("yy::Waiting<{}, {}>", program.token_type(places), program.error_type(places));
    out.gap();
    out.line(ALLOWANCES);
    let parameters = if program.items_borrow() { "<'input>" } else { "" };
    out.block(format!("impl{parameters} yy::Copies<{item}> for yy::Dfa {{"), "}", |out| {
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
