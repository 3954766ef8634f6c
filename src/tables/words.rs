//! Finds the names and keywords of a lexer in its automaton.
//!
//! The state of a name loops on the bytes of names. The states of keywords form a tree in front of
//! it, which every such byte either descends or leaves for that loop.

use std::collections::{BTreeMap, BTreeSet};

use super::byte_dfa::{ByteDfa, DEAD};
use super::numbers::Numbers;
use super::perfect_hash::{self, Layout};
use super::runs::{RunSet, Runs};
use crate::engine::run::MAX_RANGES;
use crate::engine::tables::Outcome;
use crate::engine::words::{key, Hash, Key, KEY_LENGTH};

/// The most prefixes of keywords that one first byte may lead to.
const MAX_PREFIXES: usize = 2000;

/// How many more keywords than states one first byte may lead to. A rule such as `[a-z][0-9]{3}` has
/// thousands of words in a few states, and a table of them would dwarf the automaton.
const MAX_SURPLUS: usize = 16;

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
        if state != DEAD as usize && dfa.step(state, letter) == state {
            *votes.entry(state).or_insert(0) += 1;
        }
    }
    let mut states: Vec<_> = votes.keys().copied().collect();
    states.sort_by_key(|state| std::cmp::Reverse(votes[state]));
    states.truncate(MAX_LOOPS);
    states
}

/// The state of a name that is no keyword and cannot become one.
struct Name<'d> {
    dfa: &'d ByteDfa,
    outcomes: &'d [Outcome],
    state: usize,
    run: RunSet,
    members: Vec<u8>,
    /// One of each class of the other bytes.
    others: Vec<u8>,
}

/// The words that start with some bytes.
#[derive(Default)]
struct Family {
    first_bytes: Vec<u8>,
    /// The words after which the automaton is not as good as in the state of a name.
    keywords: BTreeMap<Key, usize>,
    is_caseless: bool,
    /// The classes of the bytes outside the run with which some word goes on.
    exits: BTreeSet<u8>,
}

impl<'d> Name<'d> {
    fn new(dfa: &'d ByteDfa, outcomes: &'d [Outcome], state: usize) -> Option<Name<'d>> {
        let loops = |byte: u8| dfa.step(state, byte) == state;
        let (members, mut others): (Vec<u8>, Vec<u8>) =
            (0..=u8::MAX).partition(|&byte| loops(byte));
        let class = |byte: &u8| (byte.is_ascii(), dfa.class_of[usize::from(*byte)]);
        others.sort_by_key(class);
        others.dedup_by_key(|byte| class(byte));
        let run = RunSet::of(loops);
        // Keys are filled up with zeros.
        let fits =
            !loops(0) && outcomes[state] != Outcome::UNSURE && run.ranges.len() <= MAX_RANGES;
        fits.then_some(Name { dfa, outcomes, state, run, members, others })
    }

    /// The larger of the families with and without case. Spelling out every mix of cases is only tried
    /// where some keyword minds its case.
    fn family(&self, start: usize) -> Family {
        if !self.members.iter().any(|byte| self.members.contains(&(byte ^ 0x20))) {
            return self.family_with(start, false);
        }
        let caseless = self.family_with(start, true);
        let is_served = |byte: u8| {
            caseless.first_bytes.contains(&byte) || self.dfa.step(start, byte) == DEAD as usize
        };
        if (b'a'..=b'z').all(is_served) {
            return caseless;
        }
        let exact = self.family_with(start, false);
        std::cmp::max_by_key(caseless, exact, |family| family.first_bytes.len())
    }

    fn family_with(&self, start: usize, is_caseless: bool) -> Family {
        let mut all = Family { is_caseless, ..Family::default() };
        for first in 1..0x80 {
            let state = self.dfa.step(start, first);
            if is_caseless && !self.members.contains(&first)
                || self.minds_case(start, first, is_caseless)
            {
                continue;
            }
            let (mut own, mut passed) = (Family { is_caseless, ..Family::default() }, Vec::new());
            if self.explore(&mut vec![first], state, &mut own, &mut passed).is_none() {
                continue;
            }
            passed.sort_unstable();
            passed.dedup();
            if own.keywords.len() <= passed.len() + MAX_SURPLUS {
                all.first_bytes.push(first);
                all.keywords.append(&mut own.keywords);
                all.exits.append(&mut own.exits);
            }
        }
        all.exits.extend(self.exits(self.state));
        all
    }

    /// Adds the keywords that start with `word`, which leads to `state`, unless they are no small tree.
    /// `passed` gets the state after each prefix.
    fn explore(
        &self,
        word: &mut Vec<u8>,
        state: usize,
        family: &mut Family,
        passed: &mut Vec<usize>,
    ) -> Option<()> {
        if state == self.state {
            return Some(());
        }
        if state == DEAD as usize || passed.len() == MAX_PREFIXES {
            return None;
        }
        passed.push(state);
        family.exits.extend(self.exits(state));
        if word.len() == KEY_LENGTH || !self.ends_like_a_name(state) {
            let bytes = std::array::from_fn(|index| word.get(index).copied().unwrap_or(0));
            family.keywords.insert(key(&bytes, word.len(), family.is_caseless), state);
        }
        if word.len() == KEY_LENGTH {
            return Some(());
        }
        for &byte in &self.members {
            let next = self.dfa.step(state, byte);
            if next == self.state {
                continue;
            }
            if next == state || self.minds_case(state, byte, family.is_caseless) {
                return None;
            }
            let is_twin =
                family.is_caseless && byte & 0x20 == 0 && self.members.contains(&(byte | 0x20));
            if !is_twin {
                word.push(byte);
                self.explore(word, next, family, passed)?;
                word.pop();
            }
        }
        Some(())
    }

    /// Whether `state` tells `byte` from the member that would have the same key.
    fn minds_case(&self, state: usize, byte: u8, is_caseless: bool) -> bool {
        let twin = byte ^ 0x20;
        is_caseless
            && self.dfa.step(state, twin) != self.dfa.step(state, byte)
            && self.members.contains(&twin)
    }

    fn ends_like_a_name(&self, state: usize) -> bool {
        let goes_alike = |&byte: &u8| {
            !byte.is_ascii() || self.dfa.step(state, byte) == self.dfa.step(self.state, byte)
        };
        self.outcomes[state] == self.outcomes[self.state] && self.others.iter().all(goes_alike)
    }

    /// The classes of the bytes outside the run with which `state` goes on.
    fn exits(&self, state: usize) -> impl Iterator<Item = u8> + '_ {
        let goes_on = move |&&byte: &&u8| self.dfa.step(state, byte) != DEAD as usize;
        self.others.iter().filter(goes_on).map(|&byte| self.dfa.class_of[usize::from(byte)])
    }
}
