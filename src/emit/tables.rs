//! Writes a lexer's tables as constants, and the type that hands them to the engine.

use super::parts::Parts;
use super::writer::Writer;
use crate::engine::tables::{Outcome, Shortcut};
use crate::engine::words::Hash;
use crate::positions::Positions;
use crate::runtime::ruler::Ruler;
use crate::tables::{
    CutTables, LexerTables, MachineTables, Numbers, RunSet, TransitionTables, WordTables,
};

/// The most bytes that are written as a list of numbers. A string is less readable, but rustc
/// reads it as one token.
const MAX_LISTED_BYTES: usize = 1024;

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
    if parts.has("trailing") {
        out.line("use super::engine::trailing::Cut;");
    }
    if parts.has("words") {
        out.line("use super::engine::words::{Hash, Words};");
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
    if parts.has("reject") {
        statics.cells(out, "candidate_lists", &tables.candidate_lists);
        statics.cells(out, "candidates", &tables.candidates);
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
    let Hash { factors: [low, high], bucket_bits, slot_bits } = words.hash;
    out.block("Words {", "},", |out| {
        out.line(format!("run: {},\nis_caseless: {},", words.run, words.is_caseless));
        out.line(format!(
            "has_exits: {},\nhas_wide_exits: {},",
            words.has_exits, words.has_wide_exits
        ));
        out.block("hash: Hash {", "},", |out| {
            out.line(format!("factors: [{low:#x}, {high:#x}],"));
            out.line(format!("bucket_bits: {bucket_bits},\nslot_bits: {slot_bits},"));
        });
        statics.cells(out, "moves", &words.moves);
        out.line(format!("keys: &{},", statics.add("keys", Data::Keys(&words.keys))));
        statics.cells(out, "states", &words.states);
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
        CutTables::Search { head, tail } => out.block("Cut::Search {", "},", |out| {
            write_machine(out, statics, "head", head);
            write_machine(out, statics, "tail", tail);
        }),
    }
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
    let text = |outcome: Outcome| match outcome.rule() {
        Some(rule) => format!("Outcome::token({rule})"),
        None if outcome == Outcome::SKIP => "Outcome::SKIP".to_owned(),
        None => "Outcome::UNSURE".to_owned(),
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

enum Data<'t> {
    Bytes(&'t [u8]),
    Words(&'t [u32]),
    Keys(&'t [u64]),
}

/// The long tables. They come last, as statics, so that the program holds each of them once.
#[derive(Default)]
struct Statics<'t>(Vec<(String, Data<'t>)>);

impl<'t> Statics<'t> {
    /// Returns the name that the table will have.
    fn add(&mut self, field: &str, data: Data<'t>) -> String {
        let mut name = field.to_uppercase();
        if self.0.iter().any(|(other, _)| *other == name) {
            name = format!("{name}_{}", self.0.len());
        }
        self.0.push((name.clone(), data));
        name
    }

    /// Writes a field of type `Cells`. Short ones stay in place, where the compiler can fold them.
    fn cells(&mut self, out: &mut Writer, field: &str, numbers: &'t Numbers) {
        let open = format!("{field}: Cells {{ width: {}, bytes: &", numbers.width());
        if numbers.bytes().len() <= 8 {
            out.list(&format!("{open}["), "] },", numbers.bytes());
        } else {
            out.line(format!("{open}{} }},", self.add(field, Data::Bytes(numbers.bytes()))));
        }
    }

    fn write(self, out: &mut Writer) {
        for (name, data) in self.0 {
            out.gap();
            match data {
                Data::Words(words) => {
                    out.list(&format!("static {name}: [u32; {}] = [", words.len()), "];", words);
                }
                Data::Keys(keys) => {
                    let open = format!("static {name}: [u64; {}] = [", keys.len());
                    out.list(&open, "];", keys.iter().map(|key| format!("{key:#x}")));
                }
                Data::Bytes(bytes) if bytes.len() <= MAX_LISTED_BYTES => {
                    out.list(&format!("static {name}: [u8; {}] = [", bytes.len()), "];", bytes);
                }
                Data::Bytes(bytes) => {
                    let open = format!("static {name}: [u8; {}] = *b\"\\", bytes.len());
                    out.block(open, "\";", |out| write_string_lines(out, bytes));
                }
            }
        }
    }
}

fn write_string_lines(out: &mut Writer, bytes: &[u8]) {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let room = out.room() - r"\xff\".len();
    let mut line = Vec::new();
    for (index, &byte) in bytes.iter().enumerate() {
        let digit = |shift: u8| DIGITS[usize::from(byte >> shift & 15)];
        match byte {
            0 => line.extend_from_slice(br"\0"),
            _ if byte.is_ascii_alphanumeric() => line.push(byte),
            _ => line.extend_from_slice(&[b'\\', b'x', digit(4), digit(0)]),
        }
        if line.len() > room || index + 1 == bytes.len() {
            line.push(b'\\');
            out.line(std::str::from_utf8(&line).expect("escapes are ASCII"));
            line.clear();
        }
    }
}
