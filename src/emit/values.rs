//! Writes each kind of value that tables are made of, as a constant expression.

use super::statics::{Data, Statics};
use super::writer::Writer;
use crate::branches::words::WordTables;
use crate::engine::words::Hash;
use crate::tables::{CutTables, MachineTables, RunSet, TaggedTables, TransitionTables};

pub fn write_words<'t>(out: &mut Writer, statics: &mut Statics<'t>, words: &'t WordTables) {
    out.block("Words {", "},", |out| {
        write_run(out, "run: ", &words.run, ",");
        out.line(format!("is_caseless: {},", words.is_caseless));
        write_hash(out, words.hash);
        statics.cells(out, "moves", &words.moves);
        out.line(format!("keys: {},", statics.add("keys", Data::Keys(&words.keys))));
        statics.cells(out, "states", &words.states);
        statics.cells(out, "outcomes", &words.outcomes);
        for (field, bits) in [("exits", &words.exits), ("exits_of", &words.exits_of)] {
            out.line(format!("{field}: {},", statics.add(field, Data::Bytes(bits))));
        }
    });
}

pub fn write_machine<'t>(
    out: &mut Writer,
    statics: &mut Statics<'t>,
    field: &str,
    machine: &'t MachineTables,
) {
    out.block(format!("{field}: Machine {{"), "},", |out| {
        match &machine.transitions {
            TransitionTables::Dense { column_start, target } => {
                out.block("transitions: Transitions::Dense {", "},", |out| {
                    let name = statics.add("column_start", Data::Words(&column_start[..]));
                    out.line(format!("column_start: {name},"));
                    statics.cells(out, "target", target);
                });
            }
            TransitionTables::Compact { column, row_start, fallback, owner, target } => {
                out.block("transitions: Transitions::Compact {", "},", |out| {
                    out.line(format!(
                        "column: {},",
                        statics.add("column", Data::Bytes(&column[..]))
                    ));
                    statics.cells(out, "row_start", row_start);
                    statics.cells(out, "fallback", fallback);
                    statics.cells(out, "owner", owner);
                    statics.cells(out, "target", target);
                });
            }
        }
        statics.cells(out, "starts", &machine.starts);
        out.line(format!("looks_behind: {},", machine.looks_behind));
        statics.cells(out, "accepts", &machine.accepts);
        match &machine.lookahead {
            None => out.line("lookahead: None,"),
            Some(lookahead) => out.block("lookahead: Some(Lookahead {", "}),", |out| {
                statics.cells(out, "one_byte_ago", &lookahead.one_byte_ago);
                statics.cells(out, "at_end", &lookahead.at_end);
            }),
        }
    });
}

pub fn write_cut<'t>(out: &mut Writer, statics: &mut Statics<'t>, cut: &'t CutTables) {
    match cut {
        CutTables::Whole => out.line("Cut::Whole,"),
        CutTables::Head(length) => out.line(format!("Cut::Head({length}),")),
        CutTables::Tail(length) => out.line(format!("Cut::Tail({length}),")),
        CutTables::Preferred(tagged) => {
            out.block("Cut::Preferred(Tagged {", "}),", |out| write_tagged(out, statics, tagged));
        }
        CutTables::Search { head, tail } => out.block("Cut::Search {", "},", |out| {
            write_machine(out, statics, "head", head);
            write_machine(out, statics, "tail", tail);
        }),
    }
}

pub fn write_tagged<'t>(out: &mut Writer, statics: &mut Statics<'t>, tagged: &'t TaggedTables) {
    out.line(format!("columns: {},", statics.add("columns", Data::Bytes(&tagged.columns[..]))));
    out.list("starts: [", "],", tagged.starts);
    for (field, words) in [("steps", &tagged.steps), ("programs", &tagged.programs)] {
        out.line(format!("{field}: {},", statics.add(field, Data::Words(words))));
    }
    out.block("runs: &[", "],", |out| {
        tagged.sets.iter().for_each(|set| write_run(out, "", set, ","))
    });
}

pub fn write_run(out: &mut Writer, before: &str, set: &RunSet, after: &str) {
    let pair = |first, second| format!("{}, {}", byte_text(first), byte_text(second));
    let ranges = set.ranges.iter().map(|&(first, last)| format!("({})", pair(first, last)));
    let closer = set
        .closer
        .map_or("None".into(), |[first, second]| format!("Some([{}])", pair(first, second)));
    out.list(&format!("{before}Run::new(&["), &format!("], {closer}){after}"), ranges);
}

pub fn byte_text(byte: u8) -> String {
    format!("b'{}'", byte.escape_ascii())
}

pub fn write_hash(out: &mut Writer, Hash { factors: [low, high], bucket_bits, slot_bits }: Hash) {
    out.block("hash: Hash {", "},", |out| {
        out.line(format!("factors: [{low:#x}, {high:#x}],"));
        out.line(format!("bucket_bits: {bucket_bits},\nslot_bits: {slot_bits},"));
    });
}
