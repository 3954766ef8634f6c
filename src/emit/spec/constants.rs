//! The table of constant actions, which are those that only give a token.

use rustc_hash::FxHashSet;

use super::arms::{arms, Arm};
use super::program::Program;
use crate::emit::rust::Places;
use crate::emit::writer::Writer;
use crate::tables::LexerTables;

/// With fewer constant actions than this, a table of them gains nothing outside the token buffer.
const MIN_CONSTANTS: usize = 3;

/// Whether the constant actions get a table.
pub fn have_table(program: &Program<'_>, tables: &LexerTables) -> bool {
    let least = if program.spec.options.buffer { 1 } else { MIN_CONSTANTS };
    arms(program, tables).iter().filter(|arm| arm.constant.is_some()).count() >= least
}

/// Whether the token buffer has that table. Where other code runs at every match, no action can be left out.
pub fn serve_buffer(program: &Program<'_>, tables: &LexerTables) -> bool {
    let options = &program.spec.options;
    let sees_every_match = program.entry.is_some() || program.before.is_some() || options.debug;
    options.buffer && !sees_every_match && have_table(program, tables)
}

/// Writes statements that return the token of `yy_event`, if its action is constant.
pub fn write_lookup(
    out: &mut Writer,
    arms: &[Arm<'_>],
    program: &Program<'_>,
    tables: &LexerTables,
    places: &Places<'_>,
) {
    out.line("// The actions that only give a token.");
    out.block(
        "if let ::core::option::Option::Some(yy_rule) = yy_event.constant_rule() {",
        "}",
        |out| {
            if serve_buffer(program, tables) {
                let types = program.lexer_types(places);
                out.line(format!(
                    "let yy_token = <yy::Dfa as yy::Actions<{types}>>::constant(yy_rule);"
                ));
            } else {
                out.block("let yy_token = yy::constant! {", "};", |out| {
                    write_entries(out, arms, program, places)
                });
            }
            out.block("if let ::core::option::Option::Some(yy_token) = yy_token {", "}", |out| {
                out.line("return yy::emit(yy_token);");
            });
        },
    );
}

impl Program<'_> {
    /// Tells the tables which rules are in the table of constant actions.
    pub fn mark_constants(&self, tables: &mut LexerTables) {
        if have_table(self, tables) {
            let arms = arms(self, tables);
            let constants = arms.iter().filter(|arm| arm.constant.is_some());
            let rules: FxHashSet<_> = constants.flat_map(Arm::rule_numbers).collect();
            tables.mark_constants(|rule| rules.contains(&rule));
        }
    }
}

/// Writes the arguments of `yy::constant!`, with an entry for each of the arms that is constant.
pub fn write_entries(
    out: &mut Writer,
    arms: &[Arm<'_>],
    program: &Program<'_>,
    places: &Places<'_>,
) {
    let (token, rules) = (program.token_type(places), program.spec.rules.len());
    out.line(format!("yy_rule: {token}, {rules} rules;"));
    // A name may need a `Deref` to become a reference, and that is no constant expression.
    let may_coerce = program
        .spec
        .options
        .token_type
        .as_ref()
        .is_some_and(|it| it.text.trim_start().starts_with('&'));
    for is_sure in [true, false] {
        let mut listed = arms
            .iter()
            .filter(|arm| arm.constant.is_some_and(|it| (it.is_sure && !may_coerce) == is_sure))
            .peekable();
        match listed.peek() {
            Some(_) => {
                out.block("[", "]", |out| listed.for_each(|arm| arm.write_constant(out, places)))
            }
            None => out.line("[]"),
        }
    }
}
