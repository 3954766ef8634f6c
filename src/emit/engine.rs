//! Writes the engine, the run time and one lexer's tables: the part that specs and the derive share.

use super::parts::Parts;
use super::template::{template, Template};
use super::writer::Writer;
use super::{branches, sweeps, tables};
use crate::branches::Branches;
use crate::fused::{is_worth_fusing, FusedTables, Reports, MAX_CELLS};
use crate::positions::Positions;
use crate::tables::LexerTables;

const ENGINE: Template = template!("/templates/", "engine":
    "automaton", "candidates", "careful", "dead_ends", "guards", "lanes", "list", "lookup", "machine", "outcome",
    "reject", "run", "tables", "tagged", "trailing", "walk", "words";
    template!("/templates/engine/", "vector": "neon", "portable", "range", "sse2"),
    Template { name: "steps", source: "pub use crate::steps::count;", children: &[] }
);

const RUNTIME: Template = template!("/templates/", "runtime":
    "adaptors", "backlog", "copies", "cursor", "ending", "front", "groups", "lazy", "lines", "notes",
    "peek", "place", "queue", "reads", "ruler", "scan", "stack", "text";
    template!("/templates/runtime/", "stream": "chunks", "intake", "moves", "store", "window")
);

const BUFFER: Template = template!("/templates/", "buffer":
    "avx2", "bitmaps", "block", "builder", "change", "debt", "edit", "iter", "job", "lanes", "pass", "run",
    "search", "sink", "snapshots", "state", "step", "sweep", "swept", "tokens"
);

/// Writes the modules `runtime`, `engine` and `automaton`. The last one's `Dfa` is the automaton to run.
pub fn write_engine(out: &mut Writer, tables: &LexerTables, positions: Positions, parts: &Parts) {
    let branches = parts.has("branches").then(|| Branches::new(tables));
    let has_bitmaps = parts.has("buffer") && parts.has("unsafe");
    let has_words = has_bitmaps || branches.as_ref().is_some_and(|it| !it.words.is_empty());
    let is_fused = parts.has("buffer") && is_worth_fusing(tables);
    let fused = is_fused.then(|| FusedTables::new(tables, MAX_CELLS, Reports::Certain)).flatten();
    let parts = &(parts.clone().with("words", has_words).with("lanes", fused.is_some()))
        .with("characters", branches.as_ref().is_some_and(Branches::has_characters));
    if parts.has("buffer") {
        out.block("mod buffer {", "}", |out| BUFFER.write(out, parts));
        out.gap();
        out.block("mod sweeps {", "}", |out| sweeps::write(out, tables, fused.as_ref(), parts));
        out.gap();
    }
    out.block("mod runtime {", "}", |out| RUNTIME.write(out, parts));
    out.gap();
    out.block("mod engine {", "}", |out| ENGINE.write(out, parts));
    out.gap();
    if parts.has("stack") || parts.has("tagged") || !parts.has("std") {
        out.block("mod sizes {", "}", |out| {
            out.line("/// How many states a list of them must have room for.");
            out.line(format!("pub const STATE_SLOTS: usize = {};", tables.state_slots()));
            out.line("/// The bits of a start condition on the stack.");
            let bits = tables.condition_count.next_power_of_two().ilog2().next_power_of_two();
            out.line(format!("pub const CONDITION_BITS: usize = {bits};"));
            if let Some(registers) = tables.tagged().map(|tagged| tagged.registers).max() {
                let groups = tables.captures.iter().map(|captures| captures.names.len()).max();
                out.line("/// Two for each group of the rule that has most.");
                out.line(format!("pub const SLOTS: usize = {};", 2 * groups.unwrap_or(0)));
                out.line("/// How many positions the search for groups remembers at once.");
                out.line(format!("pub const REGISTERS: usize = {registers};"));
            }
        });
        out.gap();
    }
    write_automaton(out, tables, branches.as_ref(), positions, parts);
}

/// Writes the modules that differ from lexer to lexer: its branches and its tables.
pub fn write_automaton(
    out: &mut Writer,
    tables: &LexerTables,
    branches: Option<&Branches>,
    positions: Positions,
    parts: &Parts,
) {
    if let Some(branches) = branches {
        out.block("mod branches {", "}", |out| branches::write(out, branches, tables));
        out.gap();
    }
    out.block("mod automaton {", "}", |out| tables::write(out, tables, positions, parts));
}
