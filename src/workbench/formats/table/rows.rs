//! Turns the rows below a header into states and moves.

use std::collections::HashSet;

use super::cells::{Cell, Line};
use super::header::{Column, Row};
use super::names::{self, Directory, Marks};
use crate::automata::StateId;
use crate::diagnostic::{counted, nearest, Diagnostic, Span};
use crate::workbench::formats::draft::{no_symbol, Draft};
use crate::workbench::formats::label::Footnotes;
use crate::workbench::notation::labels;

const YES: [&str; 12] = ["1", "yes", "y", "sí", "si", "s", "x", "true", "verdadero", "f", "✓", "*"];
const NO: [&str; 7] = ["", "0", "no", "n", "false", "falso", "-"];

/// The states and moves of a table.
#[derive(Default)]
pub struct Body {
    pub draft: Draft,
    pub directory: Directory,
    /// Where each state was first named.
    pub spans: Vec<Span>,
}

impl Body {
    /// Reads a row for each state, with a cell for each column.
    pub fn matrix(
        rows: &[Row],
        columns: &[Column],
        keeps_places: bool,
    ) -> Result<Body, Diagnostic> {
        let rows = without_notes(rows);
        let mut body = Body::default();
        for row in &rows {
            let state = StateId::new(body.spans.len());
            if let Some(other) = body.directory.insert(row.name, state) {
                let error =
                    Diagnostic::error(format!("`{}` has two rows", labels::excerpt(row.name)));
                return Err(error.at(row.span).label(body.spans[other.index()], "the other one"));
            }
            body.add_state(row.name, row.span);
            body.mark(state, row.marks, row.conditions);
        }
        let read = columns.iter().filter_map(|column| match column {
            Column::Moves(label) => Some(label.symbols.ranges()),
            _ => None,
        });
        body.draft.declared = read.flatten().collect();

        for (row, state) in rows.iter().zip((0..).map(StateId::new)) {
            let (cells, surplus) = row.cells().split_at(columns.len().min(row.cells().len()));
            // A spreadsheet may leave out empty cells, but a line without any divider was not cut.
            let is_uncut = cells.is_empty() && !names::is_one_name(row.name);
            let is_short = (!keeps_places || is_uncut) && cells.len() < columns.len();
            if is_short || surplus.iter().any(|cell| !cell.text.is_empty()) {
                return Err(wrong_width(row, columns.len()));
            }
            for (cell, column) in cells.iter().zip(columns) {
                body.cell(state, cell, column, &rows)?;
            }
        }
        Ok(body)
    }

    /// Reads a line for each edge. One that names no state goes on with the state above it.
    pub fn list(
        lines: &[Line],
        header: &Line,
        keeps_places: bool,
        footnotes: &Footnotes,
    ) -> Result<Body, Diagnostic> {
        let mut body = Body::default();
        let mut edges = Vec::new();
        let mut from = None;
        let on_place = header.cells.iter().position(|cell| !cell.text.is_empty()).unwrap_or(0) + 1;
        for line in lines {
            let is_continued = match keeps_places {
                true => line.cells.iter().take(on_place).all(|cell| cell.text.is_empty()),
                false => line.cells.len() == 2 && !names::starts_with_mark(&line.cells[0].text),
            };
            let mut cells =
                line.cells.get(if keeps_places { on_place } else { 0 }..).unwrap_or(&[]);
            if let Some(row) = Row::of(line, keeps_places).filter(|_| !is_continued) {
                let state = body.state(row.name, row.span);
                body.mark(state, row.marks, row.conditions);
                (from, cells) = (Some(state), row.cells());
            }
            match (from, cells) {
                (Some(_), _) if cells.iter().take(2).all(|cell| cell.text.is_empty()) => {}
                (Some(from), [on, to, rest @ ..]) if keeps_places || rest.is_empty() => {
                    edges.push((from, on, to));
                }
                _ => {
                    return Err(
                        Diagnostic::error("expected a state, a symbol and a target").at(line.span)
                    )
                }
            }
        }
        for (from, on, to) in edges {
            let label = footnotes.read(&on.text).ok_or_else(|| no_symbol(&on.text, on.span))?;
            let mut marks = Marks::default();
            let name = marks.strip(&to.text);
            let targets = body.directory.targets(name).unwrap_or_else(|_| {
                names::members(name).iter().map(|name| body.state(name, to.span)).collect()
            });
            for target in targets {
                body.mark(target, marks, "");
                body.draft.connect(from, &label, target, to.span)?;
            }
        }
        Ok(body)
    }

    pub fn mark(&mut self, state: StateId, marks: Marks, conditions: &str) {
        if marks.start {
            self.draft.start(state, conditions);
        }
        if marks.accepting {
            self.draft.accept(state);
        }
    }

    /// The state that is written so, which is added if it is new.
    fn state(&mut self, written: &str, span: Span) -> StateId {
        let known = self.directory.insert(written, StateId::new(self.spans.len()));
        known.unwrap_or_else(|| self.add_state(written, span))
    }

    fn add_state(&mut self, written: &str, span: Span) -> StateId {
        self.spans.push(span);
        self.draft.add_state(&names::meant(written))
    }

    fn cell(
        &mut self,
        state: StateId,
        cell: &Cell,
        column: &Column,
        rows: &[&Row],
    ) -> Result<(), Diagnostic> {
        let mut marks = Marks::default();
        match column {
            Column::Moves(label) => {
                let targets = self.directory.targets(&cell.text);
                for target in targets.map_err(|name| no_row(name, cell.span, rows))? {
                    self.draft.connect(state, label, target, cell.span)?;
                }
            }
            Column::Marks(meant) if YES.contains(&&*cell.text.to_lowercase()) => marks = *meant,
            Column::Marks(_) if NO.contains(&&*cell.text.to_lowercase()) => {}
            Column::Marks(_) => {
                return Err(Diagnostic::error("expected `yes` or `no`").at(cell.span))
            }
            Column::Untitled if !marks.strip(&cell.text).is_empty() => {
                return Err(Diagnostic::error("this cell has no symbol above it").at(cell.span));
            }
            Column::Unknown(error)
                if self.directory.targets(&cell.text).is_ok_and(|states| !states.is_empty()) =>
            {
                return Err(error.clone())
            }
            Column::Untitled | Column::Notes | Column::Unknown(_) => {}
        }
        self.mark(state, marks, "");
        Ok(())
    }
}

/// Without the remarks among and below the rows: lines that no cell refers to and that refer to no
/// row. Were one meant as a row, no word could lead to it, unless it is the first or the start.
fn without_notes<'r, 'l>(rows: &'r [Row<'l>]) -> Vec<&'r Row<'l>> {
    // A key to the marks, such as `* = accepting`, is no row either.
    let rows: Vec<_> = rows.iter().filter(|row| row.name != "=" && row.name != ":").collect();
    let mut directory = Directory::default();
    let ids = rows.iter().copied().zip((0..).map(StateId::new));
    let ids: Vec<_> = ids.map(|(row, id)| directory.insert(row.name, id).unwrap_or(id)).collect();
    let targets = |row: &Row| -> Vec<_> {
        let cells = row.cells().iter().filter(|cell| !cell.text.is_empty());
        cells.filter_map(|cell| directory.targets(&cell.text).ok()).collect()
    };
    let mentioned: HashSet<_> = rows.iter().copied().flat_map(targets).flatten().collect();
    let has_start = rows.iter().any(|row| row.marks.start && !targets(row).is_empty());
    let is_row = |&(row, id): &(&Row, StateId)| {
        let is_bare = row.cells().iter().all(|cell| cell.text.is_empty());
        let is_whole = row.line.cells.len() == rows[0].line.cells.len();
        id.index() == 0
            || mentioned.contains(&id)
            || (row.marks.start && !has_start)
            || !targets(row).is_empty()
            || (names::is_one_name(row.name) && is_bare && is_whole)
    };
    rows.iter().copied().zip(ids).filter(is_row).map(|(row, _)| row).collect()
}

fn wrong_width(row: &Row, columns: usize) -> Diagnostic {
    let cells = row.cells().iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |at| at + 1);
    let (cells, columns) = (counted(cells, "cell"), counted(columns, "column"));
    Diagnostic::error(format!("this row has {cells}, but the table has {columns}"))
        .at(row.line.span)
        .help("write `-` where a state has no move, and `{p,q}` where it has several")
}

fn no_row(name: &str, span: Span, rows: &[&Row]) -> Diagnostic {
    Diagnostic::error(format!("`{}` has no row in the table", labels::excerpt(name)))
        .at(span)
        .help("a state without moves needs a row too, with `-` in each cell")
        .suggest(nearest(name, rows.iter().map(|row| row.name)).filter(|_| name.len() > 2))
}
