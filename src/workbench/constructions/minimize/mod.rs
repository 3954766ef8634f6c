//! Three ways to the minimal DFA. Each finds the blocks of equivalent states.

mod pairs;
mod partitions;
mod splitters;
mod subject;

use self::subject::Subject;
use super::work::Work;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Quotient;
use crate::workbench::error::Error;
use crate::workbench::methods::MinMethod;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::names::{self, Naming};
use crate::workbench::wording::Phrase;

/// The minimal DFA for a DFA whose states can all be reached.
pub fn minimize(
    automaton: &Automaton,
    method: MinMethod,
    naming: Naming,
    work: &mut Work,
) -> Result<Automaton, Error> {
    if automaton.state_count() > work.max_rows(Alphabet::of(&automaton.nfa).width()) {
        return Err(Error::too_many_states(work.max_states, None));
    }
    let subject = Subject::new(automaton);
    let Quotient { dfa, merged_into } = match method {
        MinMethod::Hopcroft => splitters::minimize(&subject, &mut work.steps),
        MinMethod::Moore => partitions::minimize(&subject, work)?,
        MinMethod::Table => pairs::minimize(&subject, work)?,
    };

    let mut blocks = vec![Vec::new(); dfa.state_count()];
    for (state, block) in automaton.states().zip(&merged_into[1..]) {
        blocks[block.expect("every state can be reached").index()].push(state);
    }
    let living = &blocks[1..];
    let first_members = || living.iter().map(|block| automaton.name(block[0]).to_owned()).collect();
    let mut names = match naming {
        Naming::Inherited => names::of_sets(living, &automaton.names).unwrap_or_else(first_members),
        Naming::Fresh => names::numbers("q", living.len()),
    };
    let dead_name = blocks[0].first().map_or(names::DEAD, |&state| automaton.name(state));
    names.insert(0, dead_name.to_owned());
    let minimal = Automaton::from_dfa(&dfa, names, &automaton.legend);

    let steps = &mut work.steps;
    let wording = steps.wording;
    steps.section(&[Phrase::Merging]);
    steps.table(
        living.iter().zip(&minimal.names).map(|(block, name)| {
            vec![automaton.set_label(block), wording.say(Phrase::Becomes(name))]
        }),
    );
    if !blocks[0].is_empty() {
        steps.tell(Phrase::DeadBlock(&automaton.set_label(&blocks[0])));
    }
    steps.blank();
    steps.tell(Phrase::LivingStates(living.len()));
    Ok(minimal)
}
