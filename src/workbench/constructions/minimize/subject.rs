//! What the three ways of minimizing work on, and how they name it.

use crate::automata::alphabet::ColumnId;
use crate::automata::dfa::Dfa;
use crate::automata::StateId;
use crate::workbench::model::automaton::{sorted, Automaton};
use crate::workbench::model::columns;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// The automaton to be minimized, as the algorithms need it and as the reader knows it.
pub struct Subject<'a> {
    pub automaton: &'a Automaton,
    pub dfa: Dfa,
    /// The states of `dfa` that steps mention: the dead one comes last, and only if a move is missing.
    pub shown: Vec<StateId>,
    pub columns: Vec<Symbols>,
}

impl<'a> Subject<'a> {
    pub fn new(automaton: &'a Automaton) -> Self {
        let dfa = automaton.to_dfa();
        let symbol_count = automaton.legend.alphabet.len();
        let is_partial = automaton.states().any(|s| automaton.symbols_read(s).len() < symbol_count);
        let shown = dfa.states().skip(1).chain(is_partial.then_some(Dfa::DEAD)).collect();
        Subject { automaton, dfa, shown, columns: columns::of(automaton) }
    }

    pub fn name(&self, state: StateId) -> &str {
        self.automaton.name_in_dfa(state)
    }

    pub fn next(&self, state: StateId, column: &Symbols) -> StateId {
        self.dfa.step(state, columns::sample(column).into())
    }

    pub fn shows_dead(&self) -> bool {
        self.shown.last() == Some(&Dfa::DEAD)
    }

    /// Opens the section of a method, which is told what the first partition tells apart.
    pub fn introduce(&self, method: fn(&str) -> Phrase, steps: &mut Steps) {
        let has_rules = !self.automaton.legend.rules.is_empty();
        let by = steps.wording.say(if has_rules { Phrase::ByRule } else { Phrase::ByAcceptance });
        let dead = self.shows_dead().then_some(Phrase::MissingMoves);
        steps.section(&Vec::from_iter([method(&by)].into_iter().chain(dead)));
    }

    /// The shown states of each block that has any, in the order of their first members.
    pub fn blocks(&self, block_of: &[usize]) -> Vec<Vec<StateId>> {
        let mut blocks = vec![Vec::new(); block_of.len()];
        self.shown.iter().for_each(|&state| blocks[block_of[state.index()]].push(state));
        let in_order = self.shown.iter().map(|state| block_of[state.index()]);
        in_order.map(|block| std::mem::take(&mut blocks[block])).filter(|b| !b.is_empty()).collect()
    }

    pub fn block_label(&self, block: &[StateId]) -> String {
        let mut states = sorted(block.to_vec());
        if states.first() == Some(&Dfa::DEAD) {
            states.remove(0);
            states.extend(self.shows_dead().then_some(Dfa::DEAD));
        }
        let names: Vec<_> = states.into_iter().map(|state| self.name(state)).collect();
        format!("{{{}}}", names.join(","))
    }

    pub fn partition_label(&self, block_of: &[usize]) -> String {
        let blocks = self.blocks(block_of);
        blocks.iter().map(|block| self.block_label(block)).collect::<Vec<_>>().join(" ")
    }

    /// The symbols of a column of `dfa`, as a label.
    pub fn column_label(&self, column: ColumnId) -> String {
        self.automaton.symbols_label(&Symbols::from_numbers([self.dfa.alphabet.symbols(column)]))
    }
}
