//! What `tokenize` can do without running the actions.

use super::allowances::ALLOWANCES;
use super::arms::arms;
use super::program::Program;
use super::{conditions, constants};
use crate::emit::rust::Places;
use crate::emit::writer::Writer;
use crate::tables::LexerTables;

/// Writes the lexer's `impl` of `yy::Actions`.
pub fn write(out: &mut Writer, program: &Program<'_>, tables: &LexerTables, places: &Places<'_>) {
    let (token, error) = (program.token_type(places), program.error_type(places));
    let relocate = if program.error.is_some() { "None" } else { "Some(yy::relocate)" };
    out.gap();
    out.line(ALLOWANCES);
    let types = program.lexer_types(places);
    out.block(format!("impl<'input> yy::Actions<{types}> for yy::Dfa {{"), "}", |out| {
        out.line(format!(
            "const RELOCATE: yy::Relocate<{error}> = ::core::option::Option::{relocate};\n"
        ));
        let signature = format!("fn constant(yy_rule: usize) -> ::core::option::Option<{token}>");
        out.block(format!("#[inline(always)]\n{signature} {{"), "}", |out| {
            write_constant(out, program, tables, places);
        });
        write_comparisons(out, program, places);
    });
}

/// Only here, where the types are known, can it be told which traits they have.
fn write_comparisons(out: &mut Writer, program: &Program<'_>, places: &Places<'_>) {
    let mut function = |signature: String, body: &str| {
        out.gap();
        out.block(format!("#[inline(always)]\nfn {signature} {{"), "}", |out| out.line(body));
    };
    let extra = program.extra_type(places);
    let keeper = match program.extra.as_ref().is_some_and(|extra| extra.has_lifetime) {
        true => "::core::option::Option::None".to_owned(),
        false => format!("yy::KeeperOf::<{extra}>::NEW.yy_keeper()"),
    };
    function(format!("keeper() -> ::core::option::Option<yy::Keeper<{extra}>>"), &keeper);
    let compare = "yy::copies::Pair(yy_one, yy_other).yy_equality().unwrap_or(false)";
    let compare_errors =
        if program.error.is_some() { compare } else { "yy::is_same_error(yy_one, yy_other)" };
    for (kind, ty, body) in [
        ("token", program.token_type(places), compare),
        ("error", program.error_type(places), compare_errors),
    ] {
        function(format!("is_same_{kind}(yy_one: &{ty}, yy_other: &{ty}) -> bool"), body);
    }
}

fn write_constant(
    out: &mut Writer,
    program: &Program<'_>,
    tables: &LexerTables,
    places: &Places<'_>,
) {
    if !constants::serve_buffer(program, tables) {
        return out.line("::core::option::Option::None");
    }
    conditions::write_imports(out, program.spec, places);
    out.block("yy::constant! {", "}", |out| {
        constants::write_entries(out, &arms(program, tables), program, places);
    });
}
