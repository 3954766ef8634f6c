//! Finds the names and keywords of a lexer in its automaton.
//!
//! The state of a name loops on the bytes of names. The states of keywords form a tree in front of
//! it, which every such byte either descends or leaves for that loop.

mod name;

use std::collections::BTreeMap;

use self::name::Name;
use super::byte_dfa::ByteDfa;
use super::numbers::Numbers;
use super::perfect_hash::{self, Layout};
use super::runs::Runs;
use crate::engine::machine::DEAD;
use crate::engine::tables::Outcome;
use crate::engine::words::Hash;

/// A table with one bucket has at most this many bits of slots.
const MAX_SPARSE_BITS: u32 = 8;

/// How many loops are tried as that of names.
const MAX_LOOPS: usize = 3;

#[derive(PartialEq)]
pub struct WordTables {
    pub run: usize,
    pub is_caseless: bool,
    pub exits: Vec<u8>,
    pub hash: Hash,
    pub moves: Numbers,
    pub keys: Vec<u64>,
    pub states: Numbers,
    pub outcomes: Numbers,
}

impl WordTables {
    pub(super) fn bytes(&self) -> usize {
        self.exits.len()
            + self.moves.bytes().len()
            + size_of_val(&self.keys[..])
            + self.states.bytes().len()
            + self.outcomes.bytes().len()
    }
}

/// The table for the words at `start`, and the first bytes that it serves, if there are keywords.
pub fn find(
    dfa: &ByteDfa,
    runs: &mut Runs,
    outcomes: &[Outcome],
    start: usize,
) -> Option<(WordTables, Vec<u8>)> {
    let names: Vec<_> = likely_loops(dfa, start)
        .into_iter()
        .filter_map(|state| Name::new(dfa, outcomes, state))
        .collect();
    let (name, family) = names
        .iter()
        .map(|name| (name, name.family(start)))
        .max_by_key(|(_, family)| family.keywords.len())?;
    let keys: Vec<_> = family.keywords.keys().copied().collect();
    let Layout { hash, moves, slots } = perfect_hash::find(&keys, MAX_SPARSE_BITS)?;
    let states = slots
        .iter()
        .map(|slot| slot.map_or(name.state, |key| family.keywords[&key]))
        .chain([name.state]);
    let is_exit = |class| u8::from(family.exits.contains(&class));
    let tables = WordTables {
        run: runs.add(name.run.clone()),
        is_caseless: family.is_caseless,
        exits: if family.exits.is_empty() {
            Vec::new()
        } else {
            dfa.class_of.map(is_exit).to_vec()
        },
        hash,
        moves: moves.into_iter().collect(),
        keys: slots.iter().flat_map(|slot| slot.unwrap_or_default()).collect(),
        outcomes: states.clone().map(|state| outcomes[state].0).collect(),
        states: states.collect(),
    };
    Some((tables, family.first_bytes))
}

/// The looping states that the most pairs of a first byte and a letter lead to.
fn likely_loops(dfa: &ByteDfa, start: usize) -> Vec<usize> {
    let mut votes = BTreeMap::new();
    for (first, letter) in (0..0x80).flat_map(|first| [b'q', b'Q'].map(|letter| (first, letter))) {
        let state = dfa.step(dfa.step(start, first), letter);
        if state != DEAD && dfa.step(state, letter) == state {
            *votes.entry(state).or_insert(0) += 1;
        }
    }
    let mut states: Vec<_> = votes.keys().copied().collect();
    states.sort_by_key(|state| std::cmp::Reverse(votes[state]));
    states.truncate(MAX_LOOPS);
    states
}
