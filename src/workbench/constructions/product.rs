//! Union, intersection and difference, by the product of two DFAs.

use std::collections::HashSet;

use super::work::Work;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Dfa;
use crate::automata::product::{product, Product};
use crate::automata::StateId;
use crate::regex::Operation;
use crate::workbench::error::Error;
use crate::workbench::model::automaton::{Automaton, Legend};
use crate::workbench::model::{columns, names};
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// The DFA of the pairs that can be reached, but for the pair of the two dead states.
pub fn combine(
    operation: Operation,
    operands: [&Automaton; 2],
    work: &mut Work,
) -> Result<Automaton, Error> {
    let too_large = || Error::too_many_states(work.max_states, None);
    let width = operands.iter().map(|operand| Alphabet::of(&operand.nfa).width()).sum();
    let max_rows = work.max_rows(width);
    if operands.iter().any(|operand| operand.state_count() > max_rows) {
        return Err(too_large());
    }
    let [first, second] = operands.map(Automaton::to_dfa);
    let Product { dfa, pairs } =
        product(operation, [&first, &second], max_rows.min(work.max_states))
            .map_err(|_| too_large())?;
    let name = |pair: &[StateId; 2]| {
        let [p, q] = [0, 1].map(|side| operands[side].name_in_dfa(pair[side]));
        format!("({p},{q})")
    };
    let alphabet = operands[0].legend.alphabet.union(&operands[1].legend.alphabet);
    let legend = Legend { alphabet, ..operands[0].legend.clone() };
    let result =
        Automaton::from_dfa(&dfa, names::distinct(pairs.iter().map(name).collect()), &legend);

    let rule = match operation {
        Operation::Union => Phrase::EitherAccepts,
        Operation::Intersection => Phrase::BothAccept,
        Operation::Difference => Phrase::OnlyFirstAccepts,
    };
    let has_dead = pairs[1..].iter().flatten().any(|&state| state == Dfa::DEAD);
    let method =
        [Phrase::Product, rule].into_iter().chain(has_dead.then_some(Phrase::MissingMoves));
    work.steps.section(&Vec::from_iter(method));
    if work.steps.wanted() {
        explain(&result, &mut work.steps);
    }
    Ok(result)
}

fn explain(dfa: &Automaton, steps: &mut Steps) {
    let (wording, columns) = (steps.wording, columns::of(dfa));
    let mut seen = HashSet::from([dfa.start()]);
    steps.line(format!("{} = {}", wording.say(Phrase::Start), dfa.start_name()));
    for state in dfa.states() {
        let verdict = dfa.is_accepting(state).then(|| wording.say(Phrase::WhichAccepts));
        steps.blank();
        steps.line(format!("{}{}", dfa.name(state), verdict.unwrap_or_default()));
        steps.table(columns.iter().map(|column| {
            let target = dfa.step(&[state], columns::sample(column)).pop();
            let mut row = vec![format!("  δ({}, {})", dfa.name(state), dfa.symbols_label(column))];
            row.push(format!("= {}", target.map_or(names::DEAD, |target| dfa.name(target))));
            row.extend(target.filter(|&to| seen.insert(to)).map(|_| wording.say(Phrase::New)));
            row
        }));
    }
    steps.blank();
    steps.tell(Phrase::NoNewPair(dfa.state_count()));
}
