//! Matches that the automaton reports after it has read the next symbol too.
//!
//! To the engine each length of that symbol is one more rule, with so many bytes of trailing context and
//! the outcome of the true rule.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::byte_dfa::ByteDfa;
use crate::regex::{Class, Regex};
use crate::rules::{Rule, RuleId, RuleSet};

/// Gives those matches their rules, which come after all others. Returns the whole set, and for each new
/// rule the true one and the length.
pub fn add_rules<'r>(
    dfa: &mut ByteDfa,
    rules: &'r RuleSet,
) -> (Cow<'r, RuleSet>, Vec<(RuleId, usize)>) {
    let (mut all, mut added, mut ids) = (Cow::Borrowed(rules), Vec::new(), FxHashMap::default());
    for accept in dfa.accepts.iter_mut().flatten().filter(|accept| accept.lookahead > 0) {
        let key = (accept.rule, usize::from(std::mem::take(&mut accept.lookahead)));
        accept.rule = *ids.entry(key).or_insert_with(|| {
            // Of the pattern it matters only that it is not empty.
            let (pattern, effect) =
                (Regex::Class(Class::bytes([0..=u8::MAX])), rules[key.0].effect);
            all.to_mut().rules.push(Rule {
                pattern,
                trailing: None,
                conditions: Vec::new(),
                effect,
            });
            added.push(key);
            RuleId::new(all.rules.len() - 1)
        });
    }
    (all, added)
}
