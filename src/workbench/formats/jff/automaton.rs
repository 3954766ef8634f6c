//! Reads the states and transitions of a `.jff` file.

use std::collections::HashMap;

use super::label;
use crate::automata::nfa::Nfa;
use crate::automata::{Accept, StateId};
use crate::diagnostic::{Diagnostic, Span};
use crate::workbench::formats::xml::{Document, Element};
use crate::workbench::model::automaton::{connect, sort_moves, Automaton};
use crate::workbench::model::names::{self, Namer};
use crate::workbench::notation::labels;

pub fn read(
    document: &Document,
    body: &Element,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Automaton, Diagnostic> {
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
    let mut doubt = None;
    let mut namer = Namer::avoiding(&names);
    for transition in document.children(body, "transition") {
        let mut from = endpoint(document, transition, "from", &ids)?;
        let to = endpoint(document, transition, "to", &ids)?;
        let read = document.child(transition, "read");
        let word = read.map_or(Ok(Vec::new()), label::word)?;
        doubt = doubt.or_else(|| label::doubt(read?));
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
    warnings.extend(doubt);
    sort_moves(&mut nfa);
    Ok(Automaton::new(nfa, names))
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
    let element = document.required(transition, name)?;
    let id = element.text.trim();
    let unknown = || Diagnostic::error(format!("there is no state with the id `{id}`"));
    ids.get(id).copied().ok_or_else(|| unknown().at(element.span))
}
