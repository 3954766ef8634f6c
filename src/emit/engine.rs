//! Writes the engine and one lexer's tables: the part that specs and the derive share.

use super::parts::Parts;
use super::tables;
use super::template::Template;
use super::writer::Writer;
use crate::tables::LexerTables;
use crate::template;

const ENGINE: Template = template!("/templates/", "engine":
    "access", "batch", "block", "careful", "dead_ends", "lanes", "list", "machine", "pace",
    "position", "queue", "quick", "reject", "run", "scanner", "sweep", "tables", "text", "trailing";
    template!("/templates/engine/", "stream": "chunks", "intake", "store", "window"),
    template!("/templates/engine/", "vector": "neon", "portable", "sse2")
);

/// Writes the modules `engine` and `automaton`. The latter's `Dfa` is the automaton to run.
pub fn write_engine(out: &mut Writer, tables: &LexerTables, parts: &Parts) {
    out.block("mod engine {", "}", |out| ENGINE.write(out, parts));
    out.gap();
    out.block("mod automaton {", "}", |out| tables::write(out, tables, parts));
}
