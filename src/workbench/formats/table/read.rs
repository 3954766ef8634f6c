//! Finds the table in a text, whatever parts its columns and whatever stands around it.

use std::cell::LazyCell;

use super::asides::{declaration, is_aside, without_remark};
use super::cells::{Divider, Line};
use super::header::{self, Column, Row};
use super::names::{self, Marks};
use super::rows::Body;
use crate::automata::StateId;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::label::Footnotes;
use crate::workbench::formats::reading::check_length;
use crate::workbench::model::automaton::Automaton;

/// The header is among this many lines from the top.
const MAX_TITLE_LINES: usize = 30;

/// With each divider, this many lines are tried as the header before the text is given up.
const MAX_ATTEMPTS: usize = 3;

/// Why one way of reading the text failed. Of several, the one that got furthest is shown.
struct Miss {
    /// Whether the header could be read, whether the first row has marks, and how many columns.
    progress: (bool, bool, usize),
    error: Diagnostic,
}

pub fn read(source: &Source, warnings: &mut Vec<Diagnostic>) -> Result<Automaton, Diagnostic> {
    let footnotes = Footnotes::of(source);
    let mut declarations = Vec::new();
    let mut lines = Vec::new();
    for line in Cursor::lines(source).map(without_remark) {
        check_length(line.rest(), line.at())?;
        match declaration(line.rest()) {
            Some(declared) => declarations.push(declared),
            None => lines.extend((!is_aside(line.rest())).then_some(line)),
        }
    }

    let mut furthest: Option<Miss> = None;
    for divider in Divider::candidates(source.text()) {
        let split = || lines.iter().filter_map(|line| divider.split(line.clone()));
        let first_lines: Vec<_> = split().take(MAX_TITLE_LINES + 1).collect();
        // The rest is cut only once there is a header for it.
        let all = LazyCell::new(|| split().collect::<Vec<_>>());
        let mut attempts = 0;
        for (top, pair) in first_lines.windows(2).enumerate() {
            match attempt(pair, || &all[top + 1..], divider.keeps_places(), &footnotes) {
                Some(Ok(body)) => return finish(body, &declarations, warnings),
                Some(Err(miss)) => {
                    attempts += usize::from(miss.progress.0);
                    if furthest.as_ref().is_none_or(|other| miss.progress > other.progress) {
                        furthest = Some(miss);
                    }
                }
                None => {}
            }
            // The header is above the first row with a mark.
            if attempts == MAX_ATTEMPTS || is_start_row(&pair[1]) {
                break;
            }
        }
    }
    let telling = furthest.filter(|miss| miss.progress.0 || miss.progress.1);
    Err(telling.map_or_else(unknown_format, |miss| miss.error))
}

/// Reads the first line of a pair as the header, unless it cannot be one. `body` gives the lines below.
fn attempt<'l>(
    pair: &[Line],
    body: impl Fn() -> &'l [Line],
    keeps_places: bool,
    footnotes: &Footnotes,
) -> Option<Result<Body, Miss>> {
    let (header, first) = (&pair[0], Row::of(&pair[1], keeps_places)?);
    let miss = |has_header, columns| {
        let progress = (has_header, first.marks.any(), columns);
        move |error| Miss { progress, error }
    };
    if header::is_list(header) {
        return Some(Body::list(body(), header, keeps_places, footnotes).map_err(miss(true, 2)));
    }
    let headings = header::headings(header, &first, keeps_places)?;
    let width = headings.iter().filter(|cell| !cell.text.is_empty()).count();
    let has_corner = header.cells.iter().any(|cell| header::is_corner(&cell.text));
    // Below a title stands the header, whose corner is not to be taken for a state.
    let is_title = !has_corner && !first.marks.any() && header::is_corner(first.name);
    // An automaton over no symbol has a table too.
    let mut texts =
        header.cells.iter().map(|cell| cell.text.as_str()).filter(|text| !text.is_empty());
    let is_bare =
        matches!((texts.next(), texts.next()), (Some("δ" | "Q"), None)) && first.marks.any();
    (!is_title && (width > 0 || is_bare)).then_some(())?;
    let columns: Vec<_> =
        headings.iter().map(|heading| header::column(heading, footnotes)).collect();
    let has_moves = columns.iter().any(|column| matches!(column, Column::Moves(_)));
    // Among blanks a word is part of a title, but a spreadsheet may have a column of remarks.
    for column in columns.iter().filter(|_| !(keeps_places && has_moves)) {
        if let Column::Unknown(error) = column {
            return Some(Err(miss(false, width)(error.clone())));
        }
    }
    let rows: Vec<_> = body().iter().filter_map(|line| Row::of(line, keeps_places)).collect();
    Some(Body::matrix(&rows, &columns, keeps_places).map_err(miss(true, width)))
}

fn is_start_row(line: &Line) -> bool {
    let has_cells = |row: &Row| row.cells().iter().any(|cell| !cell.text.is_empty());
    Row::of(line, true).is_some_and(|row| row.marks.start && has_cells(&row))
}

fn finish(
    mut body: Body,
    declarations: &[(Marks, &str)],
    warnings: &mut Vec<Diagnostic>,
) -> Result<Automaton, Diagnostic> {
    for &(marks, states) in declarations {
        let named = names::members(states).into_iter().map(|name| body.directory.find(name));
        for state in named.collect::<Option<Vec<_>>>().unwrap_or_default() {
            body.mark(state, marks, "");
        }
    }
    let first = *body.spans.first().ok_or_else(unknown_format)?;
    if !body.draft.has_start() {
        body.draft.start(StateId::new(0), "");
        let warning = Diagnostic::warning("no state is marked as the start, so the first is taken");
        warnings.push(warning.at(first).help("put `→`, `->` or `>` before the start"));
    }
    if body.draft.nfa.states.iter().all(|state| state.accept.is_none()) {
        let warning =
            Diagnostic::warning("no state is marked as accepting, so no word is accepted");
        warnings.push(warning.at(first).help("put `*` before each accepting state"));
    }
    body.draft.finish("")
}

fn unknown_format() -> Diagnostic {
    Diagnostic::error(
        "this is no transition table, grammar, regex or other automaton that can be read",
    )
    .at(Span::default())
    .note("a table has a line of symbols, and below it a line such as `→ p  q  -` for each state")
    .note("a grammar has lines such as `S -> aS | b`")
}
