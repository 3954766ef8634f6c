//! Three ways to the minimal DFA. Each finds the blocks of equivalent states.

mod pairs;
mod partitions;
mod splitters;

use super::work::Work;
use crate::automata::alphabet::ColumnId;
use crate::automata::dfa::{Dfa, Quotient};
use crate::automata::StateId;
use crate::diagnostic::counted;
use crate::workbench::error::Error;
use crate::workbench::methods::MinMethod;
use crate::workbench::model::automaton::{sorted, Automaton};
use crate::workbench::model::columns;
use crate::workbench::model::names::{self, Naming};
use crate::workbench::model::symbols::Symbols;

/// The minimal DFA for a DFA whose states can all be reached.
pub fn minimize(
    automaton: &Automaton,
    method: MinMethod,
    naming: Naming,
    work: &mut Work,
) -> Result<Automaton, Error> {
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
    steps.section("Merging equivalent states", &["Each block becomes one state."]);
    steps.table(
        living
            .iter()
            .zip(&minimal.names)
            .map(|(block, name)| vec![automaton.set_label(block), format!("becomes {name}")]),
    );
    if !blocks[0].is_empty() {
        steps.line(format!(
            "{} accepts no word: it is the dead state.",
            automaton.set_label(&blocks[0])
        ));
    }
    steps.blank();
    steps.line(format!("{}, not counting the dead one.", counted(living.len(), "state")));
    Ok(minimal)
}

/// The automaton to be minimized, as the algorithms need it and as the reader knows it.
struct Subject<'a> {
    automaton: &'a Automaton,
    dfa: Dfa,
    /// The states of `dfa` that steps mention: the dead one comes last, and only if a move is missing.
    shown: Vec<StateId>,
    columns: Vec<Symbols>,
}

impl<'a> Subject<'a> {
    fn new(automaton: &'a Automaton) -> Self {
        let dfa = automaton.to_dfa();
        let symbol_count = automaton.legend.alphabet.len();
        let is_partial = automaton.states().any(|s| automaton.symbols_read(s).len() < symbol_count);
        let shown = dfa.states().skip(1).chain(is_partial.then_some(Dfa::DEAD)).collect();
        Subject { automaton, dfa, shown, columns: columns::of(automaton) }
    }

    fn name(&self, state: StateId) -> &str {
        state.index().checked_sub(1).map_or(names::DEAD, |index| &self.automaton.names[index])
    }

    fn next(&self, state: StateId, column: &Symbols) -> StateId {
        self.dfa.step(state, columns::sample(column).into())
    }

    fn shows_dead(&self) -> bool {
        self.shown.last() == Some(&Dfa::DEAD)
    }

    /// The lines that state a method, and where it matters, what the dead state is.
    fn method<'m>(&self, lines: &[&'m str]) -> Vec<&'m str> {
        let dead = self.shows_dead().then_some("Missing moves lead to the dead state, ∅.");
        lines.iter().copied().chain(dead).collect()
    }

    /// The shown states of each block that has any, in the order of their first members.
    fn blocks(&self, block_of: &[usize]) -> Vec<Vec<StateId>> {
        let mut blocks = vec![Vec::new(); block_of.len()];
        self.shown.iter().for_each(|&state| blocks[block_of[state.index()]].push(state));
        let in_order = self.shown.iter().map(|state| block_of[state.index()]);
        in_order.map(|block| std::mem::take(&mut blocks[block])).filter(|b| !b.is_empty()).collect()
    }

    fn block_label(&self, block: &[StateId]) -> String {
        let mut states = sorted(block.to_vec());
        if states.first() == Some(&Dfa::DEAD) {
            states.remove(0);
            states.extend(self.shows_dead().then_some(Dfa::DEAD));
        }
        let names: Vec<_> = states.into_iter().map(|state| self.name(state)).collect();
        format!("{{{}}}", names.join(","))
    }

    fn partition_label(&self, block_of: &[usize]) -> String {
        let blocks = self.blocks(block_of);
        blocks.iter().map(|block| self.block_label(block)).collect::<Vec<_>>().join(" ")
    }

    /// The symbols of a column of `dfa`, as a label.
    fn column_label(&self, column: ColumnId) -> String {
        self.automaton.symbols_label(&Symbols::from_numbers([self.dfa.alphabet.symbols(column)]))
    }

    /// What the first partition tells apart.
    fn first_difference(&self) -> &'static str {
        match self.automaton.legend.rules.is_empty() {
            true => "whether they accept",
            false => "the rule that they accept",
        }
    }
}
