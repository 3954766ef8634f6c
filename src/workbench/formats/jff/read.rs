//! Reads a `.jff` file.

use std::collections::HashMap;

use super::NUMBERED_RANGE;
use crate::automata::nfa::Nfa;
use crate::automata::{Accept, StateId};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::error::Error;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::xml::{Document, Element};
use crate::workbench::formats::{self, unnamed};
use crate::workbench::model::automaton::{connect, sort_moves, Automaton};
use crate::workbench::model::names::{self, Namer};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;

impl Automaton {
    /// Reads the text of a JFLAP file. A transition that reads several symbols gets new states.
    ///
    /// # Errors
    ///
    /// If the text is not XML, holds no finite automaton, has no or several initial states, or
    /// names a state that it does not have.
    pub fn from_jff(text: &str) -> Result<Automaton, Error> {
        formats::read(&unnamed(text), read)
    }
}

pub fn read(source: &Source) -> Result<Automaton, Diagnostic> {
    let document = Document::parse(source)?;
    let body = body(&document)?;
    let mut states: Vec<_> = document.children(body, "state").collect();
    states.sort_by_key(|state| id(state).ok().and_then(|id| id.parse::<u64>().ok()));

    let mut nfa = Nfa::default();
    let mut ids = HashMap::new();
    let mut names = Vec::new();
    for &element in &states {
        let (state, id) = (nfa.add_state(), id(element)?);
        if let Some(first) = ids.insert(id, state) {
            let error = Diagnostic::error(format!("two states have the id `{id}`"));
            return Err(error.at(element.span).label(states[first.index()].span, "the other one"));
        }
        let name = element.attributes.get("name").map(|name| name.trim()).filter(|n| !n.is_empty());
        names.push(labels::text(&name.map_or_else(|| format!("q{id}"), str::to_owned)));
        nfa[state].accept = document.child(element, "final").map(|_| Accept::PLAIN);
        nfa.starts.extend(document.child(element, "initial").map(|_| state));
    }
    check_start(&nfa.starts, &states, body.span)?;

    let mut names = names::distinct(names);
    let mut namer = Namer::avoiding(&names);
    for transition in document.children(body, "transition") {
        let mut from = endpoint(&document, transition, "from", &ids)?;
        let to = endpoint(&document, transition, "to", &ids)?;
        let word = document.child(transition, "read").map_or(Ok(Vec::new()), word)?;
        let Some((last, others)) = word.split_last() else {
            nfa.add_lambda(from, to);
            continue;
        };
        let stem = names[from.index()].clone();
        for symbols in others {
            let between = nfa.add_state();
            names.push(namer.fresh(&stem));
            connect(&mut nfa, from, symbols, between);
            from = between;
        }
        connect(&mut nfa, from, last, to);
    }
    sort_moves(&mut nfa);
    Ok(Automaton::new(nfa, names))
}

/// The element that holds the states and the transitions.
fn body(document: &Document) -> Result<&Element, Diagnostic> {
    let structure = document.child(document.top(), "structure").ok_or_else(|| {
        Diagnostic::error("this is not a JFLAP file: it has no `<structure>`").at(Span::default())
    })?;
    if let Some(kind) = document.child(structure, "type").filter(|kind| kind.text.trim() != "fa") {
        let message = format!("this JFLAP file holds a `{}`", kind.text.trim());
        let note = "only finite automata can be read, whose type is `fa`";
        return Err(Diagnostic::error(message).at(kind.span).note(note));
    }
    Ok(document.child(structure, "automaton").unwrap_or(structure))
}

fn id(state: &Element) -> Result<&str, Diagnostic> {
    let id = state.attributes.get("id").map(|id| id.trim());
    id.ok_or_else(|| Diagnostic::error("this state has no `id`").at(state.span))
}

fn check_start(starts: &[StateId], states: &[&Element], body: Span) -> Result<(), Diagnostic> {
    match starts {
        [] => Err(Diagnostic::error("no state is initial")
            .at(body)
            .help("mark one with `<initial/>`, or in JFLAP by a right click on it")),
        [_] => Ok(()),
        [first, second, ..] => Err(Diagnostic::error("two states are initial")
            .at(states[second.index()].span)
            .label(states[first.index()].span, "the other one")),
    }
}

fn endpoint(
    document: &Document,
    transition: &Element,
    name: &str,
    ids: &HashMap<&str, StateId>,
) -> Result<StateId, Diagnostic> {
    let missing = || Diagnostic::error(format!("this transition has no `<{name}>`"));
    let element = document.child(transition, name).ok_or_else(|| missing().at(transition.span))?;
    let id = element.text.trim();
    let unknown = || Diagnostic::error(format!("there is no state with the id `{id}`"));
    ids.get(id).copied().ok_or_else(|| unknown().at(element.span))
}

/// What a `<read>` stands for, symbol by symbol.
fn word(read: &Element) -> Result<Vec<Symbols>, Diagnostic> {
    // A blank is a symbol like any other, but not in the indentation of a tag that spans lines.
    let is_laid_out = read.text.len() > 1 && read.text.contains('\n');
    let text = if is_laid_out { read.text.trim() } else { &read.text };
    let mut cursor = Cursor::new(text, 0);
    let range = match text.chars().collect::<Vec<_>>()[..] {
        ['[', first, '-', last, ']'] => Some(Symbols::new([first..=last])),
        _ if text.starts_with(NUMBERED_RANGE) => {
            cursor.class().ok().filter(|_| cursor.peek().is_none())
        }
        _ => return Ok(text.chars().map(Symbols::one).collect()),
    };
    let faulty = || Diagnostic::error(format!("the range `{text}` has no symbol")).at(read.span);
    Ok(vec![range.filter(|symbols| !symbols.is_empty()).ok_or_else(faulty)?])
}
