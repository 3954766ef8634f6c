//! Walks the tree of keywords that stands in front of the state of a name.

use std::collections::{BTreeMap, BTreeSet};

use crate::branches::edges::{Edge, Edges};
use crate::engine::machine::DEAD;
use crate::engine::outcome::Outcome;
use crate::engine::run::MAX_RANGES;
use crate::engine::words::{key, Key, KEY_LENGTH};
use crate::tables::{ByteDfa, RunSet};

/// The most prefixes of keywords that one first byte may lead to.
const MAX_PREFIXES: usize = 2000;

/// How many more keywords than states one first byte may lead to. A rule such as `[a-z][0-9]{3}` has
/// thousands of words in a few states, and a table of them would dwarf the automaton.
const MAX_SURPLUS: usize = 16;

/// The state of a name that is no keyword and cannot become one.
pub struct Name<'d> {
    dfa: &'d ByteDfa,
    edges: &'d Edges<'d>,
    pub state: usize,
    pub run: RunSet,
    /// The bytes of the run.
    members: Vec<u8>,
    /// The other bytes, in groups that no state tells apart, each with its edge from a name.
    others: Vec<(Vec<u8>, Edge)>,
}

/// How the words of one state end.
pub struct Ending {
    /// What becomes of such a word before most bytes, if that is a plain match.
    pub outcome: Option<Outcome>,
    /// The bytes before which something else happens.
    pub exits: BTreeSet<u8>,
}

/// The words that start with some bytes.
#[derive(Default)]
pub struct Family {
    pub first_bytes: Vec<u8>,
    /// The words after which the automaton is in a state that does not end like a name, and
    /// that state.
    pub keywords: BTreeMap<Key, usize>,
    pub is_caseless: bool,
    /// The bytes beyond ASCII on which some word that is no keyword differs from a name. A caseless
    /// `s` has one, since it matches `ſ` too.
    pub unknown_exits: BTreeSet<u8>,
}

impl<'d> Name<'d> {
    /// There is none if the engine could not take this looping state for that of a name.
    pub fn new(edges: &'d Edges<'d>, state: usize) -> Option<Name<'d>> {
        let dfa = &edges.tables.dfa;
        let loops = |byte: u8| dfa.step(state, byte) == state;
        let (members, mut others): (Vec<u8>, Vec<u8>) =
            edges.first_bytes().partition(|&byte| loops(byte));
        // Guards tell bytes apart that share a class in the table.
        let has_guards = edges.tables.guards.are_needed();
        let class = |&byte: &u8| {
            (byte.is_ascii(), if has_guards { byte } else { dfa.class_of[usize::from(byte)] })
        };
        others.sort_by_key(class);
        let others = (others.chunk_by(|a, b| class(a) == class(b)))
            .map(|bytes| (bytes.to_vec(), edges.edge(state, bytes[0])))
            .collect();
        let run = RunSet::of(loops);
        // Keys are filled up with zeros.
        let fits = !loops(0) && run.ranges.len() <= MAX_RANGES;
        let name = Name { dfa, edges, state, run, members, others };
        (fits && name.ending(state).outcome.is_some()).then_some(name)
    }

    pub fn ending(&self, state: usize) -> Ending {
        let edge = |(bytes, _): &(Vec<u8>, Edge)| self.edges.edge(state, bytes[0]);
        let edges: Vec<_> = self.others.iter().map(edge).collect();
        let count = |edge: &&Edge| -> usize {
            let alike = self.others.iter().zip(&edges).filter(|(_, other)| other == edge);
            alike.map(|((bytes, _), _)| if bytes[0].is_ascii() { bytes.len() } else { 0 }).sum()
        };
        let mut stops: Vec<_> = edges.iter().filter(|edge| edge.target == DEAD).collect();
        stops.dedup();
        let usual = stops.into_iter().max_by_key(count);
        let exits = self.others.iter().zip(&edges).filter(|&(_, edge)| Some(edge) != usual);
        let verdict = usual.and_then(|edge| edge.verdict).filter(|verdict| verdict.overshoot == 0);
        Ending {
            outcome: verdict.map(|verdict| verdict.outcome).filter(|&it| it != Outcome::RETRY),
            exits: exits.flat_map(|((bytes, _), _)| bytes).copied().collect(),
        }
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
                all.unknown_exits.append(&mut own.unknown_exits);
            }
        }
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
        let differing = (self.others.iter())
            .filter(|(bytes, of_name)| self.edges.edge(state, bytes[0]) != *of_name)
            .flat_map(|(bytes, _)| bytes);
        let differing: Vec<u8> = differing.copied().collect();
        if word.len() < KEY_LENGTH && !differing.iter().any(u8::is_ascii) {
            family.unknown_exits.extend(differing);
        } else {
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
}
