//! The removal of λ moves.

use super::work::Work;
use crate::automata::closure::Closure;
use crate::automata::nfa::{Move, Nfa};
use crate::automata::StateId;
use crate::workbench::error::Error;
use crate::workbench::methods::NfaMethod;
use crate::workbench::model::automaton::{sort_moves, sorted, Automaton};
use crate::workbench::model::columns;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// An automaton on the same states, in which δ'(q, a) is the closure of δ(closure(q), a).
pub fn remove(old: Automaton, method: NfaMethod, work: &mut Work) -> Result<Automaton, Error> {
    if !old.has_lambda_moves() {
        return Ok(old);
    }
    let mut budget = work.budget("removing the λ moves");
    let mut closure = Closure::new(&old.nfa);
    let mut closures = Vec::new();
    for state in old.states() {
        let states = sorted(closure.of(&[state]));
        budget.spend(states.len())?;
        closures.push(states);
    }

    let mut nfa = Nfa { starts: old.nfa.starts.clone(), ..Nfa::default() };
    for reached in &closures {
        let state = nfa.add_state();
        for step in reached.iter().flat_map(|&member| &old.nfa[member].moves) {
            let targets = &closures[step.target.index()];
            budget.spend(targets.len())?;
            nfa[state].moves.extend(targets.iter().map(|&target| Move { target, ..*step }));
        }
        nfa[state].accept = match method == NfaMethod::Closure || nfa.starts.contains(&state) {
            true => old.winner(reached),
            false => old.nfa[state].accept,
        };
    }
    sort_moves(&mut nfa);

    let new = Automaton { nfa, names: old.names.clone(), legend: old.legend.clone() };
    if work.steps.wanted() {
        explain(&old, &new, &closures, method, &mut work.steps);
    }
    Ok(new)
}

fn explain(
    old: &Automaton,
    new: &Automaton,
    closures: &[Vec<StateId>],
    method: NfaMethod,
    steps: &mut Steps,
) {
    let wording = steps.wording;
    let closure_of = |states: &str| wording.say(Phrase::Closure(states));
    steps.section(&[Phrase::Closures]);
    steps.table(old.states().zip(closures).map(|(state, closure)| {
        vec![closure_of(old.name(state)), format!("= {}", old.set_label(closure))]
    }));

    steps.section(&[Phrase::LambdaRemoval]);
    let columns = columns::of(old);
    let cells = old.states().flat_map(|state| columns.iter().map(move |column| (state, column)));
    steps.table(cells.map(|(state, column)| {
        let (symbol, label) = (columns::sample(column), old.symbols_label(column));
        let closure = &closures[state.index()];
        let moved = wording.say(Phrase::Move { from: &old.set_label(closure), on: &label });
        vec![
            format!("δ'({}, {label})", old.name(state)),
            format!("= {}", closure_of(&moved)),
            format!("= {}", closure_of(&old.set_label(&old.step(closure, symbol)))),
            format!("= {}", old.set_label(&new.step(&[state], symbol))),
        ]
    }));
    steps.blank();
    let accepting = new.set_label(&new.accepting().collect::<Vec<_>>());
    steps.tell(match method {
        NfaMethod::Closure => Phrase::ClosuresAccept(&accepting),
        NfaMethod::Start => Phrase::StartAccepts(&accepting),
    });
}
