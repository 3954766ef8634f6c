//! Writes the transition table, which is how an automaton displays.

use std::fmt;

use super::names::written;
use crate::automata::StateId;
use crate::workbench::formats::{markdown, spreadsheet};
use crate::workbench::model::automaton::{sorted, Automaton};
use crate::workbench::model::columns;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::captions::Captions;
use crate::workbench::notation::grid;
use crate::workbench::wording::{Phrase, Wording};

/// With more columns than this the table is too wide to read, and each state lists its edges.
const MAX_COLUMNS: usize = 16;

/// The headings that would be taken for a divider, or by a spreadsheet for a formula.
const RESERVED_IN_TEXT: &str = "|│║;";
const RESERVED_IN_CSV: &str = "=+-@＝＋－＠'\";";

impl fmt::Display for Automaton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text(self, Wording::default()))
    }
}

/// The table in aligned columns.
pub fn text(automaton: &Automaton, wording: Wording) -> String {
    let mut captions = Captions::new(automaton, wording, true);
    let table = Table::new(automaton, wording, &mut captions, RESERVED_IN_TEXT, "-");
    let header = [String::new(), format!("   {}", table.corner)].into_iter().chain(table.headings);
    let rows = table.rows.into_iter().map(|row| {
        let lead = row.state.map(|state| {
            let start = if automaton.nfa.starts.contains(&state) { '→' } else { ' ' };
            let accepting = if automaton.is_accepting(state) { '*' } else { ' ' };
            [automaton.start_label(state), format!("{start}{accepting} {}", row.name)]
        });
        lead.unwrap_or_default().into_iter().chain(row.cells).chain([row.note]).collect()
    });
    let rows: Vec<Vec<_>> = [header.collect()].into_iter().chain(rows).collect();
    let gap = captions.footnotes.first().map(|_| String::new());
    grid::lines(&rows).chain(gap).chain(captions.footnotes).map(|line| line + "\n").collect()
}

pub fn markdown(automaton: &Automaton, wording: Wording) -> String {
    let rows = cells(automaton, wording, "→", "", "-");
    let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let mut lines: Vec<_> = rows
        .iter()
        .map(|row| line(row.iter().map(|cell| markdown::escape(cell)).collect()))
        .collect();
    lines.insert(1, format!("|{}\n", "---|".repeat(rows[0].len())));
    lines.concat()
}

/// Its marks are ASCII, since a spreadsheet may not take the file for UTF-8.
pub fn csv(automaton: &Automaton, wording: Wording) -> String {
    let mut rows = cells(automaton, wording, ">", RESERVED_IN_CSV, "");
    rows[0][0] = rows[0][0].replace('δ', "Q");
    rows.iter().map(spreadsheet::row).collect()
}

/// The header and the rows, all of one length. Only the first start has the start's mark.
pub fn cells(
    automaton: &Automaton,
    wording: Wording,
    start_mark: &str,
    reserved: &str,
    no_move: &str,
) -> Vec<Vec<String>> {
    let mut captions = Captions::new(automaton, wording, false);
    let table = Table::new(automaton, wording, &mut captions, reserved, no_move);
    let has_notes =
        !automaton.legend.starts.is_empty() || table.rows.iter().any(|row| !row.note.is_empty());
    let note_heading = has_notes.then(|| wording.say(Phrase::Note));
    let header = [table.corner].into_iter().chain(table.headings).chain(note_heading);
    let rows = table.rows.into_iter().map(|Row { state, name, cells, note }| {
        let start = if state == Some(automaton.start()) { start_mark } else { "" };
        let accepting = if state.is_some_and(|s| automaton.is_accepting(s)) { "*" } else { "" };
        let lead = format!("{start}{accepting} {name}").trim_start().to_owned();
        let conditions = state.map(|state| automaton.start_label(state)).filter(|c| !c.is_empty());
        let conditions = conditions.map(|names| format!("{}: {names}", wording.say(Phrase::Start)));
        let notes =
            Vec::from_iter(conditions.into_iter().chain(Some(note).filter(|n| !n.is_empty())));
        [lead].into_iter().chain(cells).chain(has_notes.then(|| notes.join("; "))).collect()
    });
    [header.collect()].into_iter().chain(rows).collect()
}

struct Table {
    corner: String,
    headings: Vec<String>,
    rows: Vec<Row>,
}

/// In a list of edges, only the first row of a state names it.
#[derive(Default)]
struct Row {
    state: Option<StateId>,
    name: String,
    cells: Vec<String>,
    note: String,
}

impl Table {
    fn new(
        automaton: &Automaton,
        wording: Wording,
        captions: &mut Captions,
        reserved: &str,
        no_move: &str,
    ) -> Table {
        let (columns, unreachable) = (columns::of(automaton), automaton.marked_unreachable());
        let is_dfa = automaton.is_deterministic();
        let names: Vec<_> = automaton.names.iter().map(|name| written(name, !is_dfa)).collect();
        let first_row = |state: StateId, cells| {
            let rule = automaton.rule_label(automaton.nfa[state].accept, wording);
            let mark = unreachable[state.index()].then(|| wording.say(Phrase::Unreachable));
            let note = Vec::from_iter(rule.into_iter().chain(mark)).join(", ");
            Row { state: Some(state), name: names[state.index()].clone(), cells, note }
        };

        if columns.len() > MAX_COLUMNS {
            let mut rows = Vec::new();
            for state in automaton.states() {
                let mut edges = automaton.edges(state).into_iter().map(|edge| {
                    let on = captions.edge(&edge, |symbol| !symbol.is_alphanumeric());
                    vec![on, names[edge.target.index()].clone()]
                });
                rows.push(first_row(state, edges.next().unwrap_or(vec![String::new(); 2])));
                rows.extend(edges.map(|cells| Row { cells, ..Row::default() }));
            }
            let mut headings = wording.headings(Phrase::ListHeadings);
            return Table { corner: headings.remove(0), headings, rows };
        }

        let cell = |targets: Vec<StateId>| {
            let members: Vec<_> = targets.iter().map(|to| names[to.index()].as_str()).collect();
            match members[..] {
                [] => no_move.to_owned(),
                [only] if is_dfa => only.to_owned(),
                _ => format!("{{{}}}", members.join(",")),
            }
        };
        let has_lambdas = automaton.has_lambda_moves();
        let rows = automaton.states().map(|state| {
            let on = |column: &Symbols| automaton.step(&[state], columns::sample(column));
            let lambdas = has_lambdas.then(|| sorted(automaton.nfa[state].lambdas.clone()));
            first_row(state, columns.iter().map(on).chain(lambdas).map(cell).collect())
        });
        let symbols = columns.iter().map(|set| captions.symbols(set, |c| reserved.contains(c)));
        let headings = symbols.chain(has_lambdas.then(|| wording.empty().to_owned())).collect();
        Table { corner: "δ".to_owned(), headings, rows: rows.collect() }
    }
}
