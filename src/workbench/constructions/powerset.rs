//! The DFA of all subsets of an automaton's states, whether or not a word leads to them.

use std::collections::HashMap;

use super::subsets;
use super::work::Work;
use crate::automata::closure::Closure;
use crate::automata::nfa::Nfa;
use crate::automata::StateId;
use crate::workbench::error::Error;
use crate::workbench::model::automaton::{connect, sorted, Automaton, Legend};
use crate::workbench::model::{columns, names};
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// The complete DFA with a state for each subset, the smaller ones first.
pub fn determinize(old: &Automaton, work: &mut Work) -> Result<Automaton, Error> {
    let count = u32::try_from(old.state_count()).ok().and_then(|n| 1_usize.checked_shl(n));
    let count = count.filter(|&count| count <= work.max_states);
    let count = count.ok_or_else(|| Error::too_many_subsets(old.state_count(), work.max_states))?;
    let columns = columns::of(old);
    // Each cell looks at the moves of its members, which are half of all on average.
    let moves: usize = old.nfa.states.iter().map(|state| state.moves.len()).sum();
    work.budget("listing all subsets")
        .spend(count.saturating_mul(columns.len() * (1 + moves / 2)))?;

    let members = |bits: usize| old.states().filter(|s| bits >> s.index() & 1 == 1).collect();
    let mut sets: Vec<Vec<StateId>> = (0..count).map(members).collect();
    sets.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    let ids: HashMap<_, _> = sets.iter().zip((0..).map(StateId::new)).collect();
    let mut closure = Closure::new(&old.nfa);
    let mut closed = |seeds: &[StateId]| ids[&sorted(closure.of(seeds))];

    let starts = old.nfa.starts.iter().map(|&start| closed(&[start])).collect();
    let mut nfa = Nfa { starts, ..Nfa::default() };
    for set in &sets {
        let state = nfa.add_state();
        nfa[state].accept = old.winner(set);
        for column in &columns {
            connect(&mut nfa, state, column, closed(&old.step(set, columns::sample(column))));
        }
    }

    let named = names::of_sets(&sets[1..], &old.names).unwrap_or_else(|| names::letters(count - 1));
    let names = names::distinct([vec![names::DEAD.to_owned()], named].concat());
    let dfa =
        Automaton { nfa, names, legend: Legend { marks_unreachable: true, ..old.legend.clone() } };
    if work.steps.wanted() {
        explain(old, &dfa, &sets, &mut work.steps);
    }
    Ok(dfa)
}

fn explain(old: &Automaton, dfa: &Automaton, sets: &[Vec<StateId>], steps: &mut Steps) {
    let (wording, reachable) = (steps.wording, dfa.reachable());
    let columns = columns::of(old);
    let label = |state: StateId| old.set_label(&sets[state.index()]);
    steps.section(&[Phrase::Powerset, subsets::method(old)]);
    let headings = columns.iter().map(|column| old.symbols_label(column));
    let header = [String::new(), "S".to_owned()].into_iter().chain(headings).collect();
    let rows = dfa.states().map(|state| {
        let mut row = vec![dfa.name(state).to_owned(), format!("= {}", label(state))];
        row.extend(columns.iter().map(|on| label(dfa.step(&[state], columns::sample(on))[0])));
        row.extend((!reachable[state.index()]).then(|| wording.say(Phrase::Unreachable)));
        row
    });
    steps.table([header].into_iter().chain(rows));
    steps.blank();
    let reached = reachable.iter().filter(|&&is_reached| is_reached).count();
    steps.tell(Phrase::ReachableSubsets { reached, all: sets.len() });
}
