//! The closure operations that need no product: complement, concatenation, star and reversal.

use super::dead_states;
use crate::automata::nfa::{Move, Nfa};
use crate::automata::{Accept, StateId};
use crate::workbench::model::automaton::{sort_moves, Automaton};
use crate::workbench::model::names::{self, Namer};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// The complete DFA for the words over `alphabet` that a DFA rejects.
pub fn complement(mut dfa: Automaton, alphabet: Symbols, steps: &mut Steps) -> Automaton {
    dfa.narrow(|read| read.within(&alphabet));
    steps.section(&[Phrase::Complement(&dfa.alphabet_label(&alphabet))]);
    dfa.legend.alphabet = alphabet;
    let mut dfa = dead_states::complete(dfa);
    for state in &mut dfa.nfa.states {
        state.accept = state.accept.is_none().then_some(Accept::PLAIN);
    }
    conclude(dfa, &[], steps)
}

pub fn concat(mut first: Automaton, second: &Automaton, steps: &mut Steps) -> Automaton {
    steps.section(&[Phrase::Concatenation]);
    let ends: Vec<_> = first.accepting().collect();
    let start = append(&mut first.nfa, &second.nfa);
    ends.iter().for_each(|&end| first.nfa[end].accept = None);

    // If a name occurs on both sides, all of the second get a prime.
    let mut namer = Namer::avoiding(&first.names);
    let is_clash = second.names.iter().any(|name| namer.fresh(name) != *name);
    let prime = if is_clash { "'" } else { "" };
    first.names.extend(second.names.iter().map(|name| format!("{name}{prime}")));
    first.names = names::distinct(first.names);
    first.legend.alphabet = first.legend.alphabet.union(&second.legend.alphabet);
    conclude(first, &Vec::from_iter(ends.into_iter().map(|end| (end, start))), steps)
}

pub fn star(mut automaton: Automaton, steps: &mut Steps) -> Automaton {
    steps.section(&[Phrase::Star]);
    let (old, ends) = (automaton.start(), Vec::from_iter(automaton.accepting()));
    let new = add_start(&mut automaton);
    automaton.nfa[new].accept = Some(Accept::PLAIN);
    let lambdas = [new].into_iter().chain(ends).map(|from| (from, old));
    conclude(automaton, &Vec::from_iter(lambdas.filter(|&(from, _)| from != old)), steps)
}

pub fn reverse(mut automaton: Automaton, steps: &mut Steps) -> Automaton {
    steps.section(&[Phrase::Reversal]);
    let ends: Vec<_> = automaton.accepting().collect();
    automaton.nfa = turned_round(&automaton);
    if let [only] = ends[..] {
        automaton.nfa.starts = vec![only];
        return conclude(automaton, &[], steps);
    }
    let new = add_start(&mut automaton);
    conclude(automaton, &Vec::from_iter(ends.into_iter().map(|end| (new, end))), steps)
}

/// The same states with every move the other way. The old start accepts, and there is no start yet.
pub fn turned_round(automaton: &Automaton) -> Nfa {
    let mut nfa = Nfa::default();
    nfa.states.resize_with(automaton.state_count(), Default::default);
    for state in automaton.states() {
        for step in &automaton.nfa[state].moves {
            nfa[step.target].moves.push(Move { target: state, ..*step });
        }
        automaton.nfa[state].lambdas.iter().for_each(|&target| nfa.add_lambda(target, state));
    }
    nfa[automaton.start()].accept = Some(Accept::PLAIN);
    nfa
}

/// Adds a copy of the states of `other`, and returns what became of its start.
pub fn append(nfa: &mut Nfa, other: &Nfa) -> StateId {
    let offset = nfa.states.len();
    let shifted = |state: StateId| StateId::new(state.index() + offset);
    nfa.states.extend(other.states.iter().cloned().map(|mut state| {
        state.moves.iter_mut().for_each(|step| step.target = shifted(step.target));
        state.lambdas.iter_mut().for_each(|target| *target = shifted(*target));
        state
    }));
    shifted(other.starts[0])
}

fn add_start(automaton: &mut Automaton) -> StateId {
    automaton.names.push(Namer::avoiding(&automaton.names).fresh("I"));
    automaton.nfa.starts = vec![automaton.nfa.add_state()];
    automaton.start()
}

/// Adds the new λ moves, and shows them with the start and the accepting states.
fn conclude(mut result: Automaton, lambdas: &[(StateId, StateId)], steps: &mut Steps) -> Automaton {
    lambdas.iter().for_each(|&(from, to)| result.nfa.add_lambda(from, to));
    sort_moves(&mut result.nfa);
    let empty = steps.wording.empty();
    steps.lines(lambdas.iter().map(|&(from, to)| result.move_label(from, empty, to)));
    steps.blank();
    let states = &result.set_label(&Vec::from_iter(result.accepting()));
    steps.tell(Phrase::StartAndAccepting { start: result.start_name(), states });
    result
}
