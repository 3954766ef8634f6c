//! Removes states that are of no use, and adds the one that makes an automaton complete.

use crate::automata::nfa::{Move, Nfa};
use crate::automata::reach::reach;
use crate::automata::StateId;
use crate::workbench::model::automaton::{connect, Automaton};
use crate::workbench::model::names::{self, Namer};
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// Without the states that no word leads to.
pub fn remove_unreachable(automaton: Automaton, steps: &mut Steps) -> Automaton {
    let reachable = automaton.reachable();
    retain(automaton, &reachable, |states| Phrase::UnreachableStates(states), steps)
}

/// Without the states from which no word is accepted. A start stays, but loses its moves.
pub fn remove_dead(automaton: Automaton, steps: &mut Steps) -> Automaton {
    let mut predecessors = vec![Vec::new(); automaton.state_count()];
    for state in automaton.states() {
        automaton.successors(state).for_each(|target| predecessors[target.index()].push(state));
    }
    let living = reach(&predecessors, automaton.accepting().collect());
    retain(automaton, &living, |states| Phrase::DeadStates(states), steps)
}

/// Without unreachable and dead states.
pub fn trim(automaton: Automaton, steps: &mut Steps) -> Automaton {
    remove_dead(remove_unreachable(automaton, steps), steps)
}

/// With a move from every state on every symbol. Those that were missing lead to a dead state.
pub fn complete(mut automaton: Automaton) -> Automaton {
    let alphabet = automaton.legend.alphabet.clone();
    let is_stuck = |&start: &StateId| {
        !automaton.is_accepting(start) && automaton.successors(start).next().is_none()
    };
    let stuck_start = automaton.nfa.starts.iter().copied().find(is_stuck);
    let dead = stuck_start.unwrap_or(automaton.nfa.next_id());
    let mut is_needed = false;
    for state in automaton.states() {
        let missing = alphabet.without(&automaton.symbols_read(state));
        is_needed |= !missing.is_empty();
        connect(&mut automaton.nfa, state, &missing, dead);
    }
    if is_needed && stuck_start.is_none() {
        automaton.nfa.add_state();
        automaton.names.push(Namer::avoiding(&automaton.names).fresh(names::DEAD));
        connect(&mut automaton.nfa, dead, &alphabet, dead);
    }
    automaton
}

/// Keeps the wanted states and the starts, and the moves to wanted states.
fn retain(
    old: Automaton,
    wanted: &[bool],
    reason: fn(&str) -> Phrase,
    steps: &mut Steps,
) -> Automaton {
    let unwanted: Vec<_> = old.states().filter(|state| !wanted[state.index()]).collect();
    if unwanted.is_empty() {
        return old;
    }
    steps.section(&[reason(&old.set_label(&unwanted))]);

    let stays = |state: &StateId| wanted[state.index()] || old.nfa.starts.contains(state);
    let kept: Vec<_> = old.states().filter(stays).collect();
    let place = |state: StateId| StateId::new(kept.partition_point(|&other| other < state));
    let target = |state: StateId| wanted[state.index()].then(|| place(state));
    let mut nfa = Nfa::default();
    for state in kept.iter().map(|&state| &old.nfa[state]) {
        let id = nfa.add_state();
        let moves = state.moves.iter();
        nfa[id].moves =
            moves.filter_map(|m| Some(Move { target: target(m.target)?, ..*m })).collect();
        nfa[id].lambdas = state.lambdas.iter().filter_map(|&to| target(to)).collect();
        nfa[id].accept = state.accept;
    }
    nfa.starts = old.nfa.starts.iter().map(|&start| place(start)).collect();
    nfa.parts.clone_from(&old.nfa.parts);
    for part in &mut nfa.parts {
        part.states = place(part.states.start)..place(part.states.end);
    }
    let names = kept.iter().map(|&state| old.name(state).to_owned()).collect();
    Automaton { nfa, names, legend: old.legend }
}
