//! Writes a lexer's tables as constants, and the type that hands them to the engine.

use super::parts::Parts;
use super::statics::Statics;
use super::values::{byte_text, write_cut, write_machine, write_tagged};
use super::writer::Writer;
use crate::positions::Positions;
use crate::runtime::ruler::Ruler;
use crate::tables::LexerTables;

/// Writes the body of the module `automaton`, which stands beside the module `engine`.
pub fn write(out: &mut Writer, tables: &LexerTables, positions: Positions, parts: &Parts) {
    let (states, classes) = (tables.state_count() - 1, tables.class_count());
    out.line(format!("//! The minimal DFA: {states} states, {classes} byte classes."));
    out.gap();
    write_imports(out, parts);
    out.gap();
    write_automaton(out, positions.ruler(tables.is_text), parts);
    out.gap();
    let mut statics = Statics::default();
    out.block("pub const TABLES: &Tables<'static> = &Tables {", "};", |out| {
        write_fields(out, &mut statics, tables, parts);
    });
    statics.write(out);
}

fn write_imports(out: &mut Writer, parts: &Parts) {
    out.line("use super::engine::automaton::Automaton;");
    out.line("use super::engine::machine::{Cells, Lookahead, Machine, Transitions};");
    out.line("use super::engine::tables::Tables;");
    let optional = [
        ("candidates", "candidates::Candidates"),
        ("guards", "guards::Guards"),
        ("branches", "outcome::Found"),
        ("tagged", "run::Run"),
        ("groups", "tagged::Captures"),
        ("tagged", "tagged::Tagged"),
        ("trailing", "trailing::Cut"),
    ];
    for (_, path) in optional.iter().filter(|(part, _)| parts.has(part)) {
        out.line(format!("use super::engine::{path};"));
    }
    out.line("use super::runtime::ruler::{Columns, Ruled, Ruler};");
}

fn write_automaton(out: &mut Writer, Ruler { columns, tab, any_newline }: Ruler, parts: &Parts) {
    out.line("#[derive(Clone, Copy, Default)]\npub struct Dfa;");
    let ruler = format!(
        "Ruler {{ columns: Columns::{columns:?}, tab: {tab}, any_newline: {any_newline} }}"
    );
    let method = |out: &mut Writer, signature: &str, value: &str| {
        out.gap();
        out.block(format!("#[inline(always)]\nfn {signature} {{"), "}", |out| out.line(value));
    };
    out.gap();
    out.block("impl Automaton for Dfa {", "}", |out| {
        method(out, "tables(&self) -> &Tables<'_>", "TABLES");
        if parts.has("branches") {
            let signature = "find(&self, condition: usize, input: &[u8], start: usize, is_complete: bool) -> Found";
            method(out, signature, "super::branches::find(condition, input, start, is_complete)");
        }
    });
    out.gap();
    out.block("impl Ruled for Dfa {", "}", |out| method(out, "ruler(&self) -> Ruler", &ruler));
}

fn write_fields<'t>(
    out: &mut Writer,
    statics: &mut Statics<'t>,
    tables: &'t LexerTables,
    parts: &Parts,
) {
    write_machine(out, statics, "machine", &tables.machine);
    out.line(format!("first_open: {},", tables.first_open));
    statics.cells(out, "outcomes", &tables.outcomes);
    statics.cells(out, "overshoots", &tables.overshoots);
    if parts.has("dead-ends") {
        statics.cells(out, "endless", &tables.endless);
    }
    if parts.has("trailing") {
        out.block("cuts: &[", "],", |out| {
            tables.cuts.iter().for_each(|cut| write_cut(out, statics, cut));
        });
    }
    if parts.has("candidates") {
        out.block("candidates: Candidates {", "},", |out| {
            statics.cells(out, "lists", &tables.candidates.lists);
            statics.cells(out, "entries", &tables.candidates.entries);
        });
    }
    if parts.has("guards") {
        out.block("guards: Guards {", "},", |out| {
            statics.cells(out, "lists", &tables.guards.lists);
            statics.cells(out, "bounds", &tables.guards.bounds);
        });
    }
    if parts.has("groups") {
        statics.cells(out, "captures_of", &tables.captures_of);
        out.block("captures: &[", "],", |out| {
            for captures in &tables.captures {
                out.block("Captures {", "},", |out| {
                    out.list("names: &[", "],", captures.names.iter().map(|it| format!("{it:?}")));
                    out.block("tagged: Tagged {", "},", |out| {
                        write_tagged(out, statics, &captures.tagged)
                    });
                });
            }
        });
    }
    statics.cells(out, "rule_outcomes", &tables.rule_outcomes);
    out.line(format!("is_text: {},", tables.is_text));
    out.line(format!("long_errors: {},", tables.long_errors));
    if parts.has("streams") {
        out.line(format!("stand_in: {},", byte_text(tables.stand_in)));
    }
    if parts.has("bom") {
        out.line("skips_bom: true,");
    }
}
