//! Lists and counts the words of a DFA by their length.

use std::collections::VecDeque;

use num_bigint::BigUint;

use super::work::{Budget, Work};
use crate::automata::nfa::Move;
use crate::automata::StateId;
use crate::workbench::error::Error;
use crate::workbench::model::automaton::{sort_moves, Automaton};
use crate::workbench::model::symbols::Symbols;

/// The words of a language, the shorter first, and those of one length in the order of their
/// symbols. Each is made when it is asked for, so there may be any number.
#[derive(Clone, Debug)]
pub struct Words {
    dfa: Automaton,
    /// For each number of symbols, the states that accept a word of just that many, ascending.
    /// They keep the search from entering a path that has no word at its end.
    finishers: Vec<Vec<StateId>>,
    lengths: VecDeque<usize>,
    /// The word that was given last: each symbol, and the state in which it was read.
    path: Vec<(StateId, char)>,
}

impl Words {
    pub(crate) fn new(mut dfa: Automaton, max_length: usize, work: &Work) -> Result<Words, Error> {
        sort_moves(&mut dfa.nfa);
        let mut sources = vec![Vec::new(); dfa.state_count()];
        for state in dfa.states() {
            dfa.edges(state).iter().for_each(|edge| sources[edge.target.index()].push(state));
        }
        let mut budget = work.budget("finding words this long");
        let mut finishers: Vec<Vec<StateId>> = Vec::new();
        let mut next: Vec<_> = dfa.accepting().collect();
        while finishers.len() <= max_length && !next.is_empty() {
            let mut before: Vec<_> =
                next.iter().flat_map(|s| &sources[s.index()]).copied().collect();
            budget.spend(LIST_WORK + before.len())?;
            before.sort_unstable();
            before.dedup();
            finishers.push(std::mem::replace(&mut next, before));
        }
        let has_word = |&length: &usize| finishers[length].binary_search(&dfa.start()).is_ok();
        let lengths = (0..finishers.len()).filter(has_word).collect();
        Ok(Words { dfa, finishers, lengths, path: Vec::new() })
    }

    /// The first symbol after `last` on which a state moves to one that accepts `left` more.
    fn choice(&self, state: StateId, last: Option<char>, left: usize) -> Option<char> {
        let from = last.map_or(0, |last| u32::from(last) + 1);
        let moves = self.dfa.nfa[state].moves.iter().filter(|step| step.last >= from);
        let mut moves =
            moves.filter(|step| self.finishers[left].binary_search(&step.target).is_ok());
        moves.find_map(|step| (step.first.max(from)..=step.last).find_map(char::from_u32))
    }

    /// Changes the last symbol that has a next choice, and drops those after it.
    fn advance(&mut self) -> Option<usize> {
        let length = self.path.len();
        loop {
            let (state, symbol) = self.path.pop()?;
            if let Some(next) = self.choice(state, Some(symbol), length - self.path.len() - 1) {
                self.path.push((state, next));
                return Some(length);
            }
        }
    }
}

/// What a list of states costs beyond its members.
const LIST_WORK: usize = 16;

impl Iterator for Words {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        let length = self.advance().or_else(|| self.lengths.pop_front())?;
        while self.path.len() < length {
            let last = self.path.last();
            let state =
                last.map_or(self.dfa.start(), |&(state, on)| self.dfa.step(&[state], on)[0]);
            self.path.push((state, self.choice(state, None, length - self.path.len() - 1)?));
        }
        Some(self.path.iter().map(|&(_, symbol)| symbol).collect())
    }
}

/// How many words of each length from 0 to `max_length` a DFA accepts, in decimal.
pub fn count(dfa: &Automaton, max_length: usize, work: &Work) -> Result<Vec<String>, Error> {
    let mut budget = work.budget("counting words this long");
    budget.spend(max_length.saturating_mul(LIST_WORK + dfa.state_count()))?;
    let mut paths = vec![BigUint::ZERO; dfa.state_count()];
    paths[dfa.start().index()] = BigUint::from(1_u8);
    let mut counts = Vec::new();
    loop {
        counts.push(dfa.accepting().map(|state| &paths[state.index()]).sum::<BigUint>());
        if counts.len() > max_length {
            return Ok(counts.iter().map(BigUint::to_string).collect());
        }
        paths = extended(dfa, &paths, &mut budget)?;
    }
}

/// Given how many words of one length lead to each state, how many of the next length do.
fn extended(
    dfa: &Automaton,
    paths: &[BigUint],
    budget: &mut Budget,
) -> Result<Vec<BigUint>, Error> {
    let mut next = vec![BigUint::ZERO; paths.len()];
    for (state, count) in dfa.states().zip(paths).filter(|(_, count)| count.bits() > 0) {
        for &Move { first, last, target } in &dfa.nfa[state].moves {
            budget.spend(count.iter_u32_digits().len())?;
            next[target.index()] += count * Symbols::from_numbers([first..=last]).len();
        }
    }
    Ok(next)
}
