//! The names of states in a table: their marks, their quotes, and the sets that cells make of them.

use std::collections::HashMap;

use super::cells::{group_length, quoted_length, unquoted};
use crate::automata::StateId;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::reading::plain_digits;

const START_MARKS: [&str; 10] = ["-->", "->", "=>", "–>", "—>", ">", "→", "⟶", "⇒", "➔"];
const ACCEPT_MARKS: [&str; 6] = ["*", "∗", "⋆", "★", "←", "<-"];
const NO_STATE: [&str; 15] =
    ["", "-", "--", "---", "–", "—", "−", "_", "∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ"];

/// Whether a state is marked as the start, and as accepting.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Marks {
    pub start: bool,
    pub accepting: bool,
}

impl Marks {
    /// Notes the marks before and after a name, and returns the name.
    pub fn strip<'t>(&mut self, text: &'t str) -> &'t str {
        // A spreadsheet may keep the apostrophe that made `->` text.
        let guarded = text.strip_prefix('\'').filter(|rest| rest.starts_with(['-', '=']));
        let mut text = guarded.unwrap_or(text);
        loop {
            text = text.trim();
            let accept = |mark| text.strip_prefix(mark).or_else(|| text.strip_suffix(mark));
            if let Some(rest) = text.strip_prefix('↔').or_else(|| text.strip_prefix("<->")) {
                (text, *self) = (rest, Marks { start: true, accepting: true });
            } else if let Some(rest) = START_MARKS.iter().find_map(|mark| text.strip_prefix(mark)) {
                (text, self.start) = (rest, true);
            } else if let Some(rest) = ACCEPT_MARKS.into_iter().find_map(accept) {
                (text, self.accepting) = (rest, true);
            } else {
                return text;
            }
        }
    }

    pub fn any(self) -> bool {
        self.start || self.accepting
    }
}

/// Whether a line starts as the row of a start or of an accepting state does.
pub fn starts_with_mark(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '\t', '|', ',', ';', '"', '\\']);
    START_MARKS.iter().chain(&ACCEPT_MARKS).any(|mark| line.starts_with(mark))
}

/// A name as a table has it: in quotes if it could be misread. `in_sets` says that cells are sets.
pub fn written(name: &str, in_sets: bool) -> String {
    let is_group = name.starts_with(['[', '(', '{'])
        && group_length(name) == Some(name.len())
        && (name.contains(',') || name.starts_with('{'))
        && !name[1..].starts_with(',')
        && name != "{}"
        && !(in_sets && name.starts_with('{'));
    let is_plain = !name.contains(|c: char| c.is_whitespace() || "|│║;:=\"\\".contains(c))
        && (is_group || !name.contains([',', '[', ']', '(', ')', '{', '}']))
        && !name.starts_with(['+', '-', '@', '#', '\''])
        && (name == "∅" || !NO_STATE.contains(&name))
        && Marks::default().strip(name) == name
        && plain_digits(name) == name;
    match is_plain {
        true => name.to_owned(),
        false => format!("\"{}\"", name.replace('"', "\"\"")),
    }
}

/// Whether a text is plainly one name, and not several words.
pub fn is_one_name(written: &str) -> bool {
    !written.contains(char::is_whitespace)
        || group_length(written).is_some_and(|length| length == written.len())
}

/// The name that is written so.
pub fn meant(written: &str) -> String {
    match quoted_length(written) == Some(written.len()) {
        true => unquoted(written),
        false => plain_digits(written),
    }
}

/// The state in a name such as `(q1)`, which some courses write for an accepting one.
pub fn ringed(written: &str) -> Option<&str> {
    written.strip_prefix('(')?.strip_suffix(')').filter(|inner| !inner.contains([',', ' ']))
}

/// The states of a table, by the ways in which a cell may name them.
#[derive(Default)]
pub struct Directory {
    exact: HashMap<String, StateId>,
    /// By [`loose`] name. One that several states share refers to none.
    loose: HashMap<String, Option<StateId>>,
}

impl Directory {
    /// Enters a state, unless one is written the same. Then that one is returned.
    pub fn insert(&mut self, written: &str, state: StateId) -> Option<StateId> {
        let known = *self.exact.entry(key(written)).or_insert(state);
        (known != state).then_some(known).or_else(|| {
            self.loose.entry(loose(written)).and_modify(|one| *one = None).or_insert(Some(state));
            None
        })
    }

    pub fn find(&self, written: &str) -> Option<StateId> {
        let written = Marks::default().strip(written);
        self.exact.get(&key(written)).copied().or_else(|| *self.loose.get(&loose(written))?)
    }

    /// The states in a cell, or else the name that no state has. A row that is named as a set, as
    /// those of a subset construction are, is one state.
    pub fn targets<'t>(&self, cell: &'t str) -> Result<Vec<StateId>, &'t str> {
        match self.find(cell) {
            Some(state) => Ok(vec![state]),
            None if NO_STATE.contains(&cell.trim_start_matches('\'')) => Ok(Vec::new()),
            None => members(cell).into_iter().map(|name| self.find(name).ok_or(name)).collect(),
        }
    }
}

/// The names in a cell such as `{p, q}`, `p,q` or `p q`.
pub fn members(cell: &str) -> Vec<&str> {
    let is_set = cell.starts_with(['{', '[']) && group_length(cell) == Some(cell.len());
    let mut cursor = Cursor::new(if is_set { &cell[1..cell.len() - 1] } else { cell }, 0);
    let is_comma = |next: char| next.is_whitespace() || next == ',' || next == ';';
    let mut names = Vec::new();
    loop {
        cursor.take_while(is_comma);
        let rest = cursor.rest();
        let length = match rest.chars().next() {
            None => return names,
            Some('[' | '(' | '{' | '"') => group_length(rest),
            Some(_) => rest.find(is_comma),
        };
        names.push(cursor.take(length.unwrap_or(rest.len())).rest());
    }
}

/// The same for all ways to write one name. Quotes keep a name apart from the set that it looks like.
fn key(written: &str) -> String {
    let name = meant(written);
    match written.starts_with('"') && name.starts_with(['{', '[']) || NO_STATE.contains(&&*name) {
        true => written.to_owned(),
        false => name,
    }
}

/// The same for `q0`, `q_0` and `q_{0}`, for `1` and the `1.0` of a spreadsheet, and for a set in
/// any order.
fn loose(written: &str) -> String {
    if written.starts_with('"') || NO_STATE.contains(&written) {
        return written.to_owned();
    }
    let bare =
        |name: &str| plain_digits(name.trim_end_matches(".0")).replace(['_', '{', '}', ' '], "");
    let mut names: Vec<_> = members(written).into_iter().map(bare).collect();
    names.sort_unstable();
    names.join(",")
}
