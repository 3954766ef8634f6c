//! Rules that can never win.

use super::examples::{Example, Paths};
use crate::automata::winners::winners;
use crate::automata::When;
use crate::pipeline::Compiled;
use crate::rules::{RuleId, RuleSet};

/// How many of the rules that hide one are named.
const MAX_HIDERS: usize = 4;

/// A rule that wins on no input, in any of its conditions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Loser {
    /// The rule.
    pub rule: RuleId,
    /// Why it never wins.
    pub loss: Loss,
}

/// Why a rule never wins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Loss {
    /// It matches no input at all.
    MatchesNothing,
    /// It matches only the empty text, on which no rule fires.
    MatchesOnlyEmpty,
    /// All that it matches goes to stronger rules. The one with the shortest example comes first.
    Hidden(Vec<Hider>),
}

/// A rule that takes input from a [`Loser`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hider {
    /// The stronger rule.
    pub rule: RuleId,
    /// A shortest input that both match, trailing context included.
    pub example: Example,
}

/// The rules that never win, in order. A rule that gets its turn after a `reject` does win.
pub fn losers(rules: &RuleSet, compiled: &Compiled) -> Vec<Loser> {
    let dfa = &compiled.subsets.dfa;
    let paths = Paths::search(dfa);
    let mut wins = vec![false; rules.rules.len()];
    for state in &paths.order {
        for winner in winners(&dfa.accepts[state.index()], rules) {
            wins[winner.rule.index()] = true;
        }
    }

    let mut losses = vec![Loss::MatchesNothing; rules.rules.len()];
    for accept in dfa.starts.iter().flat_map(|start| &dfa.accepts[start.index()]) {
        losses[accept.rule.index()] = Loss::MatchesOnlyEmpty;
    }
    for &state in &paths.order {
        let accepts = &dfa.accepts[state.index()];
        let mut lost = accepts.iter().filter(|accept| !wins[accept.rule.index()]).peekable();
        if lost.peek().is_none() {
            continue;
        }
        let rivals = winners(accepts, rules);
        for accept in lost {
            let same_end = accepts.iter().find(|other| other.when == accept.when);
            let stronger =
                rivals.iter().rev().chain(same_end).find(|other| other.rule < accept.rule);
            let Some(rule) = stronger.map(|stronger| stronger.rule) else { continue };
            losses[accept.rule.index()]
                .add_hider(rule, || paths.example(state, accept.when == When::OneByteAgo));
        }
    }
    let all = rules.iter().zip(losses).map(|((rule, _), loss)| Loser { rule, loss });
    all.filter(|loser| !wins[loser.rule.index()]).collect()
}

impl Loss {
    fn add_hider(&mut self, rule: RuleId, example: impl FnOnce() -> Example) {
        match self {
            Loss::Hidden(hiders) if hiders.len() == MAX_HIDERS => {}
            Loss::Hidden(hiders) if hiders.iter().any(|hider| hider.rule == rule) => {}
            Loss::Hidden(hiders) => hiders.push(Hider { rule, example: example() }),
            _ => *self = Loss::Hidden(vec![Hider { rule, example: example() }]),
        }
    }
}
