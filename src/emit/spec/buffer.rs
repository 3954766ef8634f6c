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
    out.block(format!("impl<'input> yy::Actions<{token}, {error}> for yy::Dfa {{"), "}", |out| {
        out.line(format!(
            "const RELOCATE: yy::Relocate<{error}> = ::core::option::Option::{relocate};\n"
        ));
        let signature = format!("fn constant(yy_rule: usize) -> ::core::option::Option<{token}>");
        out.block(format!("#[inline(always)]\n{signature} {{"), "}", |out| {
            write_constant(out, program, tables, places);
        });
    });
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
