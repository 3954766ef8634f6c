//! What each state reports, in the form that the table walk and the branches need.

use super::byte_dfa::ByteDfa;
use super::cuts::CutTables;
use crate::automata::{Accept, When};
use crate::engine::outcome::{Numbering, Outcome};
use crate::engine::tables::SHORT_BACKUP;
use crate::rules::{Effect, Rule, RuleId, RuleSet};

/// A match that has been noticed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub outcome: Outcome,
    /// How many of the bytes that were read lie beyond the token.
    pub overshoot: usize,
}

impl Verdict {
    /// A match that only the careful path can settle.
    pub const RETRY: Verdict = Verdict { outcome: Outcome::RETRY, overshoot: 0 };
}

/// What becomes of a match of this rule once it is cut.
pub fn of_rule(rules: &RuleSet, rule: RuleId) -> Outcome {
    match rules[rule].effect {
        Effect::Skip => Outcome::SKIP,
        Effect::Act | Effect::ActOrReject => {
            Numbering { rules: rules.rules.len() }.action(rule.index())
        }
    }
}

/// How many bytes of trailing context end each match of this rule, if they can simply be left off.
pub fn tail(rule: &Rule, cut: &CutTables) -> Option<usize> {
    match *cut {
        CutTables::Whole => Some(0),
        // `reject` needs the whole match, and empty tokens are counted so that they cannot loop.
        _ if rule.effect == Effect::ActOrReject || rule.pattern.length().min == 0 => None,
        CutTables::Tail(length) if length < SHORT_BACKUP => Some(length),
        _ => None,
    }
}

/// For each state, the match that ends there or else the one that ended a byte ago.
pub fn of_states(
    dfa: &ByteDfa,
    rules: &RuleSet,
    outcomes: &[Outcome],
    tails: &[Option<usize>],
) -> Vec<Option<Verdict>> {
    let verdict = |accepts: &Vec<Accept>| {
        let Accept { when, rule, .. } =
            *accepts.first().filter(|first| first.when != When::AtEnd)?;
        Some(match tails[rule.index()].filter(|_| rules[rule].guard().is_none()) {
            Some(tail) => Verdict {
                outcome: outcomes[rule.index()],
                overshoot: tail + usize::from(when == When::OneByteAgo),
            },
            None => Verdict::RETRY,
        })
    };
    dfa.accepts.iter().map(verdict).collect()
}
