//! Input that no rule matches.
//!
//! Such input can always be cut down to its first symbol, so only single symbols are tried.

use std::collections::HashMap;

use regex_syntax::utf8::{Utf8Range, Utf8Sequences};

use super::examples::awkwardness;
use crate::automata::dfa::Dfa;
use crate::automata::{StartId, StateId, When};
use crate::pipeline::Compiled;
use crate::regex::Neighbour;
use crate::rules::{ConditionId, InputKind, RuleSet};

/// A symbol for which a condition has no rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gap {
    /// The condition.
    pub condition: ConditionId,
    /// One character, or one byte.
    pub example: Vec<u8>,
    /// Whether it starts a longer match, and so is unmatched only if the rest does not follow.
    pub starts_a_match: bool,
}

/// A gap for each condition that has one.
pub fn unmatched(rules: &RuleSet, compiled: &Compiled) -> Vec<Gap> {
    let dfa = &compiled.subsets.dfa;
    let shapes: Vec<Vec<Utf8Range>> = match rules.input {
        InputKind::Bytes => vec![vec![Utf8Range { start: 0, end: u8::MAX }]],
        InputKind::Text => {
            Utf8Sequences::new('\0', char::MAX).map(|s| s.as_slice().to_vec()).collect()
        }
    };
    let mut known = HashMap::new();
    let gap = |condition| {
        let starts = Neighbour::ALL.map(|before| dfa.start(StartId::of(condition, before)));
        let (starts_a_match, _, example) = (starts.into_iter())
            .filter_map(|start| {
                known.entry(start).or_insert_with(|| best(dfa, start, &shapes)).clone()
            })
            .min()?;
        Some(Gap { condition, example, starts_a_match })
    };
    (0..rules.conditions).map(ConditionId::new).filter_map(gap).collect()
}

/// The most telling symbol that `start` does not accept, after what ranks it: whether it starts a
/// match, and how awkward it is.
fn best(dfa: &Dfa, start: StateId, shapes: &[Vec<Utf8Range>]) -> Option<(bool, u8, Vec<u8>)> {
    let ends = shapes.iter().flat_map(|shape| ends(dfa, start, shape));
    ends.filter(|(state, _)| dfa.accepts[state.index()].iter().all(|a| a.when == When::OneByteAgo))
        .map(|(state, symbol)| (state != Dfa::DEAD, awkwardness(symbol[0]), symbol))
        .min()
}

/// Each state that symbols of one shape lead to, with the least awkward of them.
fn ends(dfa: &Dfa, start: StateId, shape: &[Utf8Range]) -> Vec<(StateId, Vec<u8>)> {
    let mut reached = vec![(start, Vec::new())];
    for range in shape {
        let mut bytes: Vec<u8> = (range.start..=range.end).collect();
        bytes.sort_by_key(|&byte| awkwardness(byte));
        let mut next: Vec<(StateId, Vec<u8>)> = Vec::new();
        for (state, prefix) in &reached {
            for &byte in &bytes {
                let target = dfa.step(*state, byte.into());
                if next.iter().all(|(seen, _)| *seen != target) {
                    next.push((target, [&prefix[..], &[byte]].concat()));
                }
            }
        }
        reached = next;
    }
    reached
}
