//! The line of a table that says what its columns are.

use super::cells::{Cell, Line};
use super::names::{self, Marks};
use crate::diagnostic::{Diagnostic, Span};
use crate::workbench::formats::draft::no_symbol;
use crate::workbench::formats::label::{Footnotes, Label};

/// How the headings start that are no symbols, in English and in Spanish.
const STATES: [&str; 7] = ["state", "estado", "from", "source", "origen", "desde", "present"];
const SYMBOLS: [&str; 9] =
    ["on", "con", "symbol", "símbolo", "simbolo", "input", "entrada", "read", "lee"];
const ACCEPTING: [&str; 3] = ["final", "accept", "acept"];
const STARTING: [&str; 3] = ["start", "initial", "inicial"];
const NOTES: [&str; 6] = ["note", "nota", "rule", "regla", "comment", "comentario"];

pub enum Column {
    Moves(Label),
    /// It says yes or no, to what these marks would say.
    Marks(Marks),
    Notes,
    /// Its heading is no symbol. That is this error if the column holds states, and else a remark.
    Unknown(Diagnostic),
    /// It has no heading, so that it may hold nothing but marks.
    Untitled,
}

/// A line of the table, with its first cells read as a state.
pub struct Row<'l> {
    pub marks: Marks,
    /// In a spec, the start conditions for which the state is the start.
    pub conditions: &'l str,
    pub name: &'l str,
    pub span: Span,
    /// The place of the name among the cells.
    pub place: usize,
    pub line: &'l Line,
}

impl<'l> Row<'l> {
    pub fn of(line: &'l Line, keeps_places: bool) -> Option<Row<'l>> {
        let has_conditions = !keeps_places
            && !names::starts_with_mark(&line.cells[0].text)
            && line.cells.get(1).is_some_and(|cell| cell.text.starts_with('→'))
            && line.cells.len() > 2;
        let conditions = if has_conditions { &line.cells[0].text } else { "" };
        let mut marks = Marks::default();
        let mut cells = line.cells.iter().enumerate().skip(usize::from(has_conditions));
        let (mut place, span, mut name) = cells.find_map(|(place, cell)| {
            Some((place, cell.span, marks.strip(&cell.text))).filter(|found| !found.2.is_empty())
        })?;
        name = name.strip_suffix(':').filter(|name| !name.is_empty()).unwrap_or(name);
        if let Some(inner) = names::ringed(name).filter(|inner| !inner.is_empty()) {
            (name, marks.accepting) = (inner, true);
        }
        if !keeps_places && cells.next().is_some_and(|(_, cell)| cell.text == "*") {
            (place, marks.accepting) = (place + 1, true);
        }
        Some(Row { marks, conditions, name, span, place, line })
    }

    pub fn cells(&self) -> &'l [Cell] {
        &self.line.cells[self.place + 1..]
    }
}

/// Whether a line heads a list of edges: `state`, `on` and `to`, or the like.
pub fn is_list(line: &Line) -> bool {
    let mut texts = line.cells.iter().map(|cell| &cell.text).filter(|text| !text.is_empty());
    texts.next().is_some_and(|first| is_among(first, &STATES))
        && texts.next().is_some_and(|second| SYMBOLS.contains(&&*second.to_lowercase()))
        && texts.next().is_some()
        && texts.all(|other| is_among(other, &NOTES))
}

/// Whether a cell is one that stands above the states, and so names none.
pub fn is_corner(text: &str) -> bool {
    let word = text.split(' ').next().unwrap_or_default().to_lowercase();
    let is_word = STATES.contains(&word.strip_suffix('s').unwrap_or(&word));
    is_word || text == "Q" || text.starts_with(['δ', 'Δ']) || text.contains(['\\', '/'])
}

/// The cells of a header that stand above those of the first row. It may lack its corner.
pub fn headings<'l>(header: &'l Line, first: &Row, keeps_places: bool) -> Option<&'l [Cell]> {
    let (cells, width) = (&header.cells, first.line.cells.len());
    let corner = cells.get(first.place).map_or("", |cell| &cell.text);
    let lacks_corner = cells.len() + 1 == width && !corner.is_empty() && !is_corner(corner);
    let skipped = match keeps_places {
        true => first.place + usize::from(!lacks_corner),
        // A header that is plain to see holds, whatever the first row has.
        false if cells[0].text == "δ" => 1,
        false => cells
            .len()
            .checked_sub(first.cells().len())
            .filter(|&skipped| skipped > 0 || !is_corner(&cells[0].text))?,
    };
    cells.get(skipped..)
}

pub fn column(heading: &Cell, footnotes: &Footnotes) -> Column {
    let text = heading.text.as_str();
    let label = footnotes.read(text).or_else(|| footnotes.read(symbol_in(text)?));
    match (label, marks_named(text)) {
        (Some(label), _) => Column::Moves(label),
        (_, Some(marks)) => Column::Marks(marks),
        _ if text.is_empty() => Column::Untitled,
        _ if is_among(text, &NOTES) => Column::Notes,
        _ => Column::Unknown(no_symbol(text, heading.span)),
    }
}

/// The marks that words such as `final states` or `estado inicial` stand for.
pub fn marks_named(words: &str) -> Option<Marks> {
    let has = |stems: &[&str]| words.split(' ').any(|word| is_among(word, stems));
    Some(Marks { start: has(&STARTING), accepting: has(&ACCEPTING) }).filter(|marks| marks.any())
}

/// The symbol in a heading such as `δ(q, a)`, `x = a`, `input a` or `'+`.
fn symbol_in(heading: &str) -> Option<&str> {
    let in_call = heading.strip_suffix(')').and_then(|call| Some(call.split_once(',')?.1));
    let after_word = heading
        .rsplit_once(' ')
        .filter(|(words, _)| words.split(' ').any(|word| SYMBOLS.contains(&&*word.to_lowercase())));
    let after_sign = || Some(heading.split_once('=')?.1);
    in_call.or(after_word.map(|(_, last)| last)).or_else(after_sign).or(heading.strip_prefix('\''))
}

fn is_among(text: &str, stems: &[&str]) -> bool {
    let text = text.to_lowercase();
    stems.iter().any(|stem| text.starts_with(stem))
}
