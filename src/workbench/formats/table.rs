//! The transition table, which is how an automaton displays.

use std::fmt;

use crate::automata::StateId;
use crate::workbench::model::automaton::{sorted, Automaton};
use crate::workbench::model::columns;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::grid;
use crate::workbench::notation::labels::LAMBDA;

/// With more columns than this the table is too wide to read, and each state lists its edges.
const MAX_COLUMNS: usize = 16;

/// What stands in the cell of a missing move.
const NO_MOVE: &str = "-";

impl fmt::Display for Automaton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let columns = columns::of(self);
        let rows = if columns.len() <= MAX_COLUMNS { matrix(self, &columns) } else { list(self) };
        let mut lines = grid::lines(&rows);
        lines.try_for_each(|line| writeln!(f, "{line}"))
    }
}

fn matrix(automaton: &Automaton, columns: &[Symbols]) -> Vec<Vec<String>> {
    let (has_lambdas, is_dfa) = (automaton.has_lambda_moves(), automaton.is_deterministic());
    let cell = |targets: Vec<StateId>| match targets[..] {
        [] => NO_MOVE.to_owned(),
        [only] if is_dfa => automaton.name(only).to_owned(),
        _ => automaton.set_label(&targets),
    };
    let mut header = vec![String::new(), "   δ".to_owned()];
    header.extend(columns.iter().map(|column| automaton.symbols_label(column)));
    header.extend(has_lambdas.then(|| LAMBDA.to_owned()));

    let rows = automaton.states().map(|state| {
        let mut row = heading(automaton, state);
        row.extend(columns.iter().map(|on| cell(automaton.step(&[state], columns::sample(on)))));
        row.extend(has_lambdas.then(|| cell(sorted(automaton.nfa[state].lambdas.clone()))));
        row.extend(automaton.rule_label(automaton.nfa[state].accept));
        row
    });
    [header].into_iter().chain(rows).collect()
}

fn list(automaton: &Automaton) -> Vec<Vec<String>> {
    let mut rows = vec![["", "   state", "on", "to"].map(String::from).to_vec()];
    for state in automaton.states() {
        let edges = automaton.edges(state).into_iter();
        let mut edges =
            edges.map(|edge| [automaton.edge_label(&edge), automaton.name(edge.target).into()]);
        let mut first = heading(automaton, state);
        first.extend(edges.next().unwrap_or_default());
        first.extend(automaton.rule_label(automaton.nfa[state].accept));
        rows.push(first);
        rows.extend(edges.map(|[on, to]| vec![String::new(), String::new(), on, to]));
    }
    rows
}

fn heading(automaton: &Automaton, state: StateId) -> Vec<String> {
    let start = if automaton.nfa.starts.contains(&state) { '→' } else { ' ' };
    let accepting = if automaton.is_accepting(state) { '*' } else { ' ' };
    vec![automaton.start_label(state), format!("{start}{accepting} {}", automaton.name(state))]
}
