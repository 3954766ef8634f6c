//! An automaton that is put together as its states and edges are met in a text.

use std::collections::HashMap;

use super::label::{Footnotes, Label};
use crate::automata::nfa::Nfa;
use crate::automata::{Accept, StateId};
use crate::diagnostic::{Diagnostic, Span};
use crate::workbench::limits::MAX_MOVES;
use crate::workbench::model::automaton::{connect, sort_moves, sorted, Automaton};
use crate::workbench::model::names::{self, Namer};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;

#[derive(Default)]
pub struct Draft {
    pub nfa: Nfa,
    names: Vec<String>,
    ids: HashMap<String, StateId>,
    /// Each start, with the start conditions of a spec that are written beside it.
    starts: Vec<(StateId, String)>,
    /// Symbols that belong to the alphabet whether or not a move reads them.
    pub declared: Symbols,
    moves: usize,
}

impl Draft {
    /// The state that the text refers to by `id`. A new one has that as its name.
    pub fn state(&mut self, id: &str) -> StateId {
        self.find(id).unwrap_or_else(|| {
            let state = self.add_state(id);
            self.ids.insert(id.to_owned(), state);
            state
        })
    }

    pub fn find(&self, id: &str) -> Option<StateId> {
        self.ids.get(id).copied()
    }

    /// A state that nothing refers to. A name that is taken gets a number in the end.
    pub fn add_state(&mut self, name: &str) -> StateId {
        self.names.push(labels::text(name));
        self.nfa.add_state()
    }

    /// Names the states that were added to the automaton directly.
    pub fn name_the_rest(&mut self, stem: &str) {
        self.names.resize(self.nfa.states.len(), stem.to_owned());
    }

    pub fn rename(&mut self, state: StateId, name: &str) {
        if !name.trim().is_empty() {
            self.names[state.index()] = labels::text(name.trim());
        }
    }

    pub fn accept(&mut self, state: StateId) {
        self.nfa[state].accept = Some(Accept::PLAIN);
    }

    pub fn start(&mut self, state: StateId, conditions: &str) {
        self.starts.push((state, conditions.trim().to_owned()));
    }

    pub fn has_start(&self) -> bool {
        !self.starts.is_empty()
    }

    pub fn connect(
        &mut self,
        from: StateId,
        on: &Label,
        to: StateId,
        span: Span,
    ) -> Result<(), Diagnostic> {
        self.moves += 1 + on.symbols.ranges().len();
        if self.moves > MAX_MOVES {
            let message = format!("the automaton passes the limit of {MAX_MOVES} moves");
            return Err(Diagnostic::error(message).at(span));
        }
        connect(&mut self.nfa, from, &on.symbols, to);
        self.nfa[from].lambdas.extend(on.lambda.then_some(to));
        Ok(())
    }

    /// Adds an edge of a diagram, by the text of its label. With none it is a λ move.
    pub fn edge(
        &mut self,
        [from, to]: [&str; 2],
        label: &str,
        footnotes: &Footnotes,
        span: Span,
    ) -> Result<(), Diagnostic> {
        let on = match label.trim() {
            "" => Label { lambda: true, ..Label::default() },
            _ => footnotes.read(label).ok_or_else(|| no_symbol(label, span))?,
        };
        let (from, to) = (self.state(from), self.state(to));
        self.connect(from, &on, to, span)
    }

    /// The automaton. `help` says how the format marks a start.
    pub fn finish(mut self, help: &str) -> Result<Automaton, Diagnostic> {
        self.names = names::distinct(self.names);
        // Of a spec's starts, the one that counts is where the input begins.
        let rank = |(_, names): &&(StateId, String)| {
            ["INITIAL ^", "INITIAL"].map(|name| !names.split(", ").any(|other| other == name))
        };
        let named = self.starts.iter().filter(|(_, names)| !names.is_empty());
        let starts = match named.clone().count() > 1 {
            true => Vec::from_iter(named.min_by_key(rank).map(|&(state, _)| state)),
            false => sorted(self.starts.iter().map(|&(state, _)| state).collect()),
        };
        let start = match starts[..] {
            [] => {
                return Err(Diagnostic::error("no state is the start")
                    .at(Span::default())
                    .help(help))
            }
            [only] => only,
            _ => {
                self.names.push(Namer::avoiding(&self.names).fresh("I"));
                let start = self.nfa.add_state();
                self.nfa[start].lambdas = starts;
                start
            }
        };
        self.nfa.starts.push(start);
        sort_moves(&mut self.nfa);
        let mut automaton = Automaton::new(self.nfa, self.names);
        automaton.legend.alphabet = automaton.legend.alphabet.union(&self.declared);
        Ok(automaton)
    }
}

/// The error for a heading or a label that has no meaning.
pub fn no_symbol(text: &str, span: Span) -> Diagnostic {
    let message = match text.trim() {
        "" => "the symbol is missing here".to_owned(),
        text => format!("`{}` is not a symbol", labels::excerpt(text)),
    };
    Diagnostic::error(message)
        .at(span)
        .help("write one character, a list such as `a, b`, a class such as `[0-9]`, or `λ`")
}
