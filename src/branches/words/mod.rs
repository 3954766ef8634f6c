//! Finds the names and keywords of a lexer in its automaton.
//!
//! The state of a name loops on the bytes of names. The states of keywords form a tree in front of
//! it, which every such byte either descends or leaves for that loop.

mod name;

use std::collections::BTreeMap;

use self::name::Name;
use super::edges::{Counts, Edges};
use crate::engine::machine::{State, DEAD};
use crate::engine::outcome::Outcome;
use crate::engine::words::{Hash, UNKNOWN_EXIT};
use crate::tables::perfect_hash::{self, Layout};
use crate::tables::{ByteDfa, Numbers, RunSet};

/// A table with one bucket has at most this many bits of slots.
const MAX_SPARSE_BITS: u32 = 8;

/// How many loops are tried as that of names.
const MAX_LOOPS: usize = 3;

/// It owns what `Words` borrows.
#[derive(PartialEq)]
pub struct WordTables {
    pub run: RunSet,
    pub is_caseless: bool,
    pub hash: Hash,
    pub moves: Numbers,
    pub keys: Vec<u64>,
    pub states: Numbers,
    pub outcomes: Numbers,
    pub exits: Vec<u8>,
    pub exits_of: Vec<u8>,
    /// The first bytes of the words that it knows.
    pub first_bytes: Vec<u8>,
    /// The state of a word that is no keyword.
    pub name: State,
    /// The states to which the ASCII exits of keywords lead.
    pub after_exits: Counts,
}

/// The table for the words at `start`, if there are keywords.
pub fn find(edges: &Edges<'_>, start: State) -> Option<WordTables> {
    let names: Vec<_> = likely_loops(&edges.tables.dfa, start)
        .into_iter()
        .filter_map(|state| Name::new(edges, state))
        .collect();
    let (name, family) = names
        .iter()
        .map(|name| (name, name.family(start)))
        .max_by_key(|(_, family)| family.keywords.len())?;
    let keys: Vec<_> = family.keywords.keys().copied().collect();
    let Layout { hash, moves, slots } = perfect_hash::find(&keys, MAX_SPARSE_BITS)?;
    let states = slots.iter().map(|slot| slot.map_or(name.state, |key| family.keywords[&key]));
    let states: Vec<_> = states.chain([name.state]).collect();
    let endings: BTreeMap<_, _> = (family.keywords.values().chain([&name.state]))
        .map(|&state| (state, name.ending(state)))
        .collect();

    // Each set of exits has a bit. Those for which none is left share the one for the unknown.
    let (mut exits, mut sets, mut bits) = (vec![0; 256], Vec::new(), BTreeMap::new());
    for (&state, ending) in endings.iter().filter(|(_, ending)| !ending.exits.is_empty()) {
        let set = sets.iter().position(|&known| known == &ending.exits).unwrap_or_else(|| {
            sets.push(&ending.exits);
            sets.len() - 1
        });
        let bit = if set < 7 { 1 << set } else { UNKNOWN_EXIT };
        ending.exits.iter().for_each(|&byte| exits[usize::from(byte)] |= bit);
        bits.insert(state, bit);
    }
    if !family.unknown_exits.is_empty() {
        family.unknown_exits.iter().for_each(|&byte| exits[usize::from(byte)] |= UNKNOWN_EXIT);
        *bits.entry(name.state).or_insert(0) |= UNKNOWN_EXIT;
    }
    let mut exits_of: Vec<_> = states.iter().map(|state| *bits.get(state).unwrap_or(&0)).collect();
    if bits.is_empty() {
        (exits, exits_of) = (Vec::new(), Vec::new());
    }
    let mut after_exits = Counts::new();
    for (&state, ending) in endings.iter().filter(|&(&state, _)| state != name.state) {
        for &byte in ending.exits.iter().filter(|byte| byte.is_ascii()) {
            *after_exits.entry(edges.step(state, byte)).or_default() += 1;
        }
    }
    after_exits.remove(&name.state);
    let outcome = |state| endings[state].outcome.unwrap_or(Outcome::RETRY);
    Some(WordTables {
        run: name.run.clone(),
        is_caseless: family.is_caseless,
        hash,
        moves: moves.into_iter().collect(),
        keys: slots.iter().flat_map(|slot| slot.unwrap_or_default()).collect(),
        outcomes: states.iter().map(outcome).map(|outcome| outcome.0).collect(),
        name: name.state,
        after_exits,
        states: states.into_iter().collect(),
        exits,
        exits_of,
        first_bytes: family.first_bytes,
    })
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
