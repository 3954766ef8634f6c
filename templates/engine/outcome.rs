//! What the branches and the table walk report.

use super::machine::{State, DEAD};

/// The text from `start` to `end`, and what to do with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Found {
    pub start: usize,
    pub end: usize,
    pub outcome: Outcome,
}

/// It is one number, and its kinds are ranges. A `match` on an enum would become a jump through a table
/// at every token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outcome(pub usize);

impl Outcome {
    /// No rule matches the text.
    pub const UNMATCHED: Outcome = Outcome(0);
    /// A slower path has to start again from its first byte.
    pub const RETRY: Outcome = Outcome(1);
    /// It is a match that is dropped.
    pub const SKIP: Outcome = Outcome(2);
    /// It is empty, since the input ends there.
    pub const END: Outcome = Outcome(3);
}

/// The number of a match is that of its rule. If the rule is *constant*, which means that its token
/// needs none of the user's code, the number of rules is added. So one comparison tells them apart.
#[derive(Clone, Copy)]
pub struct Numbering {
    pub rules: usize,
}

impl Numbering {
    /// The outcome for a match of a rule that has code to run.
    #[inline(always)]
    pub const fn action(self, rule: usize) -> Outcome {
        Outcome(4 + rule)
    }

    /// The outcome for a match of a constant rule.
    #[inline(always)]
    pub const fn constant(self, rule: usize) -> Outcome {
        self.action(self.rules + rule)
    }

    /// The outcome for text that leads to this state, from which a slower path has to go on.
    #[inline(always)]
    pub const fn unfinished(self, state: State) -> Outcome {
        self.action(2 * self.rules + state)
    }

    /// The number of the match, if the outcome is one to report.
    #[inline(always)]
    pub fn number(self, outcome: Outcome) -> Option<usize> {
        let number = outcome.0.wrapping_sub(4);
        if number < 2 * self.rules {
            Some(number)
        } else {
            None
        }
    }

    /// The rule of a match, if it is constant.
    #[inline(always)]
    pub fn constant_rule(self, number: usize) -> Option<usize> {
        let rule = number.wrapping_sub(self.rules);
        if rule < self.rules {
            Some(rule)
        } else {
            None
        }
    }

    /// The rule of an outcome, if that is a match of a constant one.
    #[inline(always)]
    pub fn constant_of(self, outcome: Outcome) -> Option<usize> {
        self.constant_rule(outcome.0.wrapping_sub(4))
    }

    /// The rule of any match.
    #[inline(always)]
    pub fn rule(self, number: usize) -> usize {
        self.constant_rule(number).unwrap_or(number)
    }

    /// The state from which a slower path has to go on. It is the dead one for a retry.
    #[inline(always)]
    pub fn state(self, outcome: Outcome) -> State {
        outcome.0.checked_sub(self.unfinished(DEAD).0).unwrap_or(DEAD)
    }
}
