//! Finds the table in a text, whatever parts its columns and whatever stands around it.

use super::cells::{Divider, Line};
use super::header::{self, Column, Row};
use super::names::{self, Marks};
use super::rows::Body;
use crate::automata::StateId;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::label::{footnote, Footnotes};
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
        match declaration(line.rest()) {
            Some(declared) => declarations.push(declared),
            None => lines.extend((!is_aside(line.rest())).then_some(line)),
        }
    }

    let mut furthest: Option<Miss> = None;
    for divider in Divider::candidates(source.text()) {
        let lines: Vec<_> = lines.iter().filter_map(|line| divider.split(line.clone())).collect();
        let mut attempts = 0;
        for top in 0..lines.len().min(MAX_TITLE_LINES) {
            match attempt(&lines[top..], divider.keeps_places(), &footnotes) {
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
            if attempts == MAX_ATTEMPTS || lines.get(top + 1).is_some_and(is_start_row) {
                break;
            }
        }
    }
    let telling = furthest.filter(|miss| miss.progress.0 || miss.progress.1);
    Err(telling.map_or_else(unknown_format, |miss| miss.error))
}

/// Reads the first line as the header, unless it cannot be one.
fn attempt(
    lines: &[Line],
    keeps_places: bool,
    footnotes: &Footnotes,
) -> Option<Result<Body, Miss>> {
    let (header, lines) = lines.split_first()?;
    let first = Row::of(lines.first()?, keeps_places)?;
    let miss = |has_header, columns| {
        let progress = (has_header, first.marks.any(), columns);
        move |error| Miss { progress, error }
    };
    if header::is_list(header) {
        return Some(Body::list(lines, header, keeps_places, footnotes).map_err(miss(true, 2)));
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
    let columns: Result<Vec<Column>, _> =
        headings.iter().map(|heading| header::column(heading, footnotes)).collect();
    Some(columns.map_err(miss(false, width)).and_then(|columns| {
        let rows: Vec<_> = lines.iter().filter_map(|line| Row::of(line, keeps_places)).collect();
        Body::matrix(&rows, &columns, keeps_places).map_err(miss(true, width))
    }))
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

/// The marks and the states of a line such as `F = {p, q}` or `start: p`.
fn declaration(line: &str) -> Option<(Marks, &str)> {
    let line = line.trim_matches([' ', '\t', ',', ';', '.']);
    let line = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(line);
    let (words, states) = line.split_once(['=', ':'])?;
    let words = words.trim_end();
    let is_plain = !words.contains("  ") && words.chars().all(|c| c.is_alphabetic() || c == ' ');
    let marks = match words {
        "F" => Marks { start: false, accepting: true },
        _ => header::marks_named(words).filter(|_| is_plain)?,
    };
    Some((marks, states.trim()))
}

/// Whether a line is a footnote or a comment. A lone `#` may be a symbol in a header.
fn is_aside(line: &str) -> bool {
    let text = line.trim_start();
    let is_heading = text.starts_with('#')
        && text.split(' ').any(|word| word.chars().filter(|c| c.is_alphabetic()).count() > 1);
    footnote(line).is_some()
        || text.starts_with("//")
        || (is_heading && !text.contains(['|', '\t']))
}

/// The line without what lexgen writes after a row, such as `rule 2: [a-z]+`, or a comment there.
fn without_remark(mut line: Cursor) -> Cursor {
    let text = line.rest();
    let is_rule = |&at: &usize| {
        let number = text[at..].split_whitespace().nth(1).and_then(|word| word.strip_suffix(':'));
        number.is_some_and(|number| number.parse::<usize>().is_ok())
    };
    let rule =
        ["  rule ", "  regla "].iter().filter_map(|word| text.find(word)).filter(is_rule).min();
    let mark =
        || ["  unreachable", "  inaccesible"].iter().find_map(|word| text.strip_suffix(word));
    let comment = || {
        let at = [" # ", " // "].iter().filter_map(|sign| text.find(sign)).min()?;
        let has_word = text[at..]
            .split(' ')
            .any(|word| word.len() > 2 && word.chars().all(char::is_alphabetic));
        (has_word && !text[at..].contains(['|', '"'])).then_some(at)
    };
    line.take(rule.or_else(|| mark().map(str::len)).or_else(comment).unwrap_or(text.len()))
}

fn unknown_format() -> Diagnostic {
    Diagnostic::error(
        "this is no transition table, grammar, regex or other automaton that can be read",
    )
    .at(Span::default())
    .note("a table has a line of symbols, and below it a line such as `→ p  q  -` for each state")
    .note("a grammar has lines such as `S -> aS | b`")
}
