//! Writes a `.nfa` file.

use crate::automata::StateId;
use crate::rules::InputKind;
use crate::workbench::limits::MAX_LISTED_RANGE;
use crate::workbench::model::automaton::{sorted, Automaton};
use crate::workbench::notation::labels;

/// The symbol of a λ move.
pub const LAMBDA: &str = "~";

impl Automaton {
    /// The text of a `.nfa` file, with the states numbered from 0 in the order of the table.
    pub fn to_nfa(&self) -> String {
        let accepting: Vec<_> = self.accepting().map(|state| state.index().to_string()).collect();
        let (states, start) = (self.state_count(), self.start().index());
        let mut text = format!("{states}\n{start}\n{}\n", accepting.join(" "));
        for state in self.states() {
            let transitions = transitions(self, state);
            text += &format!("{} {}", state.index(), transitions.len());
            text.extend(transitions.iter().map(|(on, to)| format!(" {on} {}", to.index())));
            text.push('\n');
        }
        text
    }
}

/// The transitions as they are written: by symbol, and the λ moves last.
fn transitions(automaton: &Automaton, state: StateId) -> Vec<(String, StateId)> {
    let mut moves = Vec::new();
    for edge in automaton.edges(state) {
        if edge.symbols.len() > MAX_LISTED_RANGE {
            let class = labels::class(&edge.symbols, InputKind::Text).replace(' ', r"\x20");
            moves.extend(edge.symbols.first().map(|first| (first, edge.target, class)));
            continue;
        }
        moves.extend(edge.symbols.iter().map(|symbol| match symbol {
            ' ' | '~' => (symbol, edge.target, labels::escape(symbol, InputKind::Text)),
            _ => (symbol, edge.target, labels::shown(symbol, InputKind::Text)),
        }));
    }
    moves.sort_unstable();
    let lambdas = sorted(automaton.nfa[state].lambdas.clone());
    let lambdas = lambdas.into_iter().map(|target| (LAMBDA.to_owned(), target));
    moves.into_iter().map(|(_, target, word)| (word, target)).chain(lambdas).collect()
}
