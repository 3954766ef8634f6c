//! Writes a lexer's tables as constants, and the type that hands them to the engine.

use super::parts::Parts;
use super::statics::{Data, Statics};
use super::writer::Writer;
use crate::engine::tables::{Outcome, Shortcut};
use crate::engine::words::Hash;
use crate::positions::Positions;
use crate::runtime::ruler::Ruler;
use crate::tables::{
    CutTables, LexerTables, MachineTables, RunSet, TaggedTables, TransitionTables, WordTables,
};

/// Writes the body of the module `automaton`, which stands beside the module `engine`.
pub fn write(out: &mut Writer, tables: &LexerTables, positions: Positions, parts: &Parts) {
    let (states, classes) = (tables.state_count() - 1, tables.class_count());
    out.line(format!("//! The minimal DFA: {states} states, {classes} byte classes."));
    out.gap();
    write_imports(out, parts);
    out.gap();
    write_automaton(out, positions.ruler(tables.is_text));
    out.gap();
    let mut statics = Statics::default();
    out.block("const TABLES: &Tables<'static> = &Tables {", "};", |out| {
        write_fields(out, &mut statics, tables, parts);
    });
    statics.write(out);
}

fn write_imports(out: &mut Writer, parts: &Parts) {
    out.line("use super::engine::machine::{Cells, Lookahead, Machine, Transitions};");
    out.line("use super::engine::run::Run;");
    out.line("use super::engine::tables::{Automaton, Outcome, Shortcut, Tables};");
    let optional = [
        ("candidates", "candidates::Candidates"),
        ("guards", "guards::Guards"),
        ("groups", "tagged::Captures"),
        ("tagged", "tagged::Tagged"),
        ("trailing", "trailing::Cut"),
        ("words", "words::{Hash, Words}"),
    ];
    for (_, path) in optional.iter().filter(|(part, _)| parts.has(part)) {
        out.line(format!("use super::engine::{path};"));
    }
    out.line("use super::runtime::ruler::{Columns, Ruled, Ruler};");
}

fn write_automaton(out: &mut Writer, Ruler { columns, tab, any_newline }: Ruler) {
    out.line("#[derive(Clone, Copy, Default)]\npub struct Dfa;");
    let ruler = format!(
        "Ruler {{ columns: Columns::{columns:?}, tab: {tab}, any_newline: {any_newline} }}"
    );
    let methods = [
        ("Automaton", "tables(&self) -> &Tables<'_>", "TABLES"),
        ("Ruled", "ruler(&self) -> Ruler", &ruler),
    ];
    for (owner, signature, value) in methods {
        out.gap();
        out.block(format!("impl {owner} for Dfa {{"), "}", |out| {
            out.block(format!("#[inline(always)]\nfn {signature} {{"), "}", |out| out.line(value));
        });
    }
}

fn write_fields<'t>(
    out: &mut Writer,
    statics: &mut Statics<'t>,
    tables: &'t LexerTables,
    parts: &Parts,
) {
    write_machine(out, statics, "machine", &tables.machine);
    out.line(format!("first_sole_run: {},", tables.first_sole_run));
    out.line(format!("first_open_run: {},", tables.first_open_run));
    out.line(format!("first_plain: {},", tables.first_plain));
    statics.cells(out, "outcomes", &tables.outcomes);
    statics.cells(out, "run_of", &tables.run_of);
    out.block("runs: &[", "],", |out| tables.runs.iter().for_each(|set| write_run(out, set)));
    statics.cells(out, "shortcut_rows", &tables.shortcut_rows);
    out.line(format!(
        "shortcut_of: &{},",
        statics.add("shortcut_of", Data::Bytes(&tables.shortcut_of))
    ));
    statics.cells(out, "first_steps", &tables.first_steps);
    out.block("shortcuts: &[", "],", |out| {
        tables.shortcuts.iter().for_each(|&shortcut| out.line(shortcut_text(shortcut)));
    });
    if parts.has("words") {
        out.block("words: &[", "],", |out| {
            tables.words.iter().for_each(|words| write_words(out, statics, words));
        });
    }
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

fn write_words<'t>(out: &mut Writer, statics: &mut Statics<'t>, words: &'t WordTables) {
    out.block("Words {", "},", |out| {
        out.line(format!("run: {},\nis_caseless: {},", words.run, words.is_caseless));
        out.line(format!("exits: &{},", statics.add("exits", Data::Bytes(&words.exits))));
        write_hash(out, words.hash);
        statics.cells(out, "moves", &words.moves);
        out.line(format!("keys: &{},", statics.add("keys", Data::Keys(&words.keys))));
        statics.cells(out, "states", &words.states);
        statics.cells(out, "outcomes", &words.outcomes);
    });
}

fn write_machine<'t>(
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
                    out.line(format!("column_start: &{name},"));
                    statics.cells(out, "target", target);
                });
            }
            TransitionTables::Compact { column, row_start, fallback, owner, target } => {
                out.block("transitions: Transitions::Compact {", "},", |out| {
                    out.line(format!(
                        "column: &{},",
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

fn write_cut<'t>(out: &mut Writer, statics: &mut Statics<'t>, cut: &'t CutTables) {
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

fn write_tagged<'t>(out: &mut Writer, statics: &mut Statics<'t>, tagged: &'t TaggedTables) {
    out.line(format!("columns: &{},", statics.add("columns", Data::Bytes(&tagged.columns[..]))));
    out.list("starts: [", "],", tagged.starts);
    for (field, words) in [("steps", &tagged.steps), ("programs", &tagged.programs)] {
        out.line(format!("{field}: &{},", statics.add(field, Data::Words(words))));
    }
    out.block("runs: &[", "],", |out| tagged.sets.iter().for_each(|set| write_run(out, set)));
}

fn write_run(out: &mut Writer, set: &RunSet) {
    let pair = |first, second| format!("{}, {}", byte_text(first), byte_text(second));
    let ranges = set.ranges.iter().map(|&(first, last)| format!("({})", pair(first, last)));
    let closer = set
        .closer
        .map_or("None".into(), |[first, second]| format!("Some([{}])", pair(first, second)));
    out.list("Run::new(&[", &format!("], {closer}),"), ranges);
}

fn byte_text(byte: u8) -> String {
    format!("b'{}'", byte.escape_ascii())
}

fn shortcut_text(shortcut: Shortcut) -> String {
    let text = |outcome: Outcome| match outcome {
        Outcome::UNSURE => "Outcome::UNSURE".to_owned(),
        Outcome::BACK_UP => "Outcome::BACK_UP".to_owned(),
        Outcome::SKIP => "Outcome::SKIP".to_owned(),
        _ => format!("Outcome::token({})", outcome.0 - Outcome::token(0).0),
    };
    match shortcut {
        Shortcut::Byte => "Shortcut::Byte,".to_owned(),
        Shortcut::Run { run, outcome } => {
            format!("Shortcut::Run {{ run: {run}, outcome: {} }},", text(outcome))
        }
        Shortcut::Enclosed { run, body, closer, outcome } => {
            let (closer, outcome) = (closer.escape_ascii(), text(outcome));
            format!("Shortcut::Enclosed {{ run: {run}, body: {body}, closer: b'{closer}', outcome: {outcome} }},")
        }
        Shortcut::Word { words } => format!("Shortcut::Word {{ words: {words} }},"),
        Shortcut::WalkWith { run } => format!("Shortcut::WalkWith {{ run: {run} }},"),
        Shortcut::Walk => "Shortcut::Walk,".to_owned(),
    }
}

pub fn write_hash(out: &mut Writer, Hash { factors: [low, high], bucket_bits, slot_bits }: Hash) {
    out.block("hash: Hash {", "},", |out| {
        out.line(format!("factors: [{low:#x}, {high:#x}],"));
        out.line(format!("bucket_bits: {bucket_bits},\nslot_bits: {slot_bits},"));
    });
}
