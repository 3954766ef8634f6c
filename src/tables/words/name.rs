//! Walks the tree of keywords that stands in front of the state of a name.

use std::collections::{BTreeMap, BTreeSet};

use crate::engine::machine::DEAD;
use crate::engine::run::MAX_RANGES;
use crate::engine::tables::Outcome;
use crate::engine::words::{key, Key, KEY_LENGTH};
use crate::tables::byte_dfa::ByteDfa;
use crate::tables::runs::RunSet;

/// The most prefixes of keywords that one first byte may lead to.
const MAX_PREFIXES: usize = 2000;

/// How many more keywords than states one first byte may lead to. A rule such as `[a-z][0-9]{3}` has
/// thousands of words in a few states, and a table of them would dwarf the automaton.
const MAX_SURPLUS: usize = 16;

/// The state of a name that is no keyword and cannot become one.
pub struct Name<'d> {
    dfa: &'d ByteDfa,
    outcomes: &'d [Outcome],
    pub state: usize,
    pub run: RunSet,
    /// The bytes of the run.
    members: Vec<u8>,
    /// One of each class of the other bytes.
    others: Vec<u8>,
}

/// The words that start with some bytes.
#[derive(Default)]
pub struct Family {
    pub first_bytes: Vec<u8>,
    /// The words after which the automaton is in a state that does not end like a name, and
    /// that state.
    pub keywords: BTreeMap<Key, usize>,
    pub is_caseless: bool,
    /// The classes of the bytes outside the run with which some word goes on.
    pub exits: BTreeSet<u8>,
}

impl<'d> Name<'d> {
    /// There is none if the engine could not take this looping state for that of a name.
    pub fn new(dfa: &'d ByteDfa, outcomes: &'d [Outcome], state: usize) -> Option<Name<'d>> {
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
    pub fn family(&self, start: usize) -> Family {
        if !self.members.iter().any(|byte| self.members.contains(&(byte ^ 0x20))) {
            return self.family_with(start, false);
        }
        let caseless = self.family_with(start, true);
        let is_served =
            |byte: u8| caseless.first_bytes.contains(&byte) || self.dfa.step(start, byte) == DEAD;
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
        if state == DEAD || passed.len() == MAX_PREFIXES {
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
        let goes_on = move |&&byte: &&u8| self.dfa.step(state, byte) != DEAD;
        self.others.iter().filter(goes_on).map(|&byte| self.dfa.class_of[usize::from(byte)])
    }
}
