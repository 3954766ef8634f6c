//! The table of constant actions, which are those that only name a token.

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

/// Writes statements that return the token of `yy_event`, if its action is constant.
pub fn write_lookup(
    out: &mut Writer,
    arms: &[Arm<'_>],
    program: &Program<'_>,
    places: &Places<'_>,
) {
    out.line("// The actions that only name a token.");
    out.block(
        "if let ::core::option::Option::Some(yy_rule) = yy_event.constant_rule() {",
        "}",
        |out| {
            out.block("let yy_token = yy::constant! {", "};", |out| {
                write_entries(out, arms, program, places)
            });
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
    let (token, rules) = (program.token_type(), program.spec.rules.len());
    out.line(format!("yy_rule: {token}, {rules} rules;"));
    for arm in arms.iter().filter(|arm| arm.constant.is_some()) {
        arm.write_constant(out, places);
    }
}
