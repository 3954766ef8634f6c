//! Finite automata and the constructions between them, under their textbook names.
//!
//! A lexer goes through [`thompson`], [`subset`] and [`hopcroft`] in that order. The generator, the
//! derive and the workbench all call these same functions.

pub mod alphabet;
mod assertions;
pub mod closure;
pub mod combination;
pub mod dfa;
pub mod first_match;
pub mod hopcroft;
pub mod join;
#[cfg(any(test, feature = "workbench"))]
pub mod moore;
pub mod nfa;
mod partition;
pub mod product;
pub mod reach;
pub mod subset;
pub mod tagged;
pub mod thompson;
mod utf8;
pub mod winners;

use crate::id::id_type;
use crate::regex::Neighbour;
use crate::rules::{ConditionId, RuleId};

id_type! {
    /// A state of an NFA or a DFA.
    StateId
}

id_type! {
    /// One of an automaton's start states, by its place in their list.
    StartId
}

impl StartId {
    /// The only start of an automaton that is not a lexer.
    pub const FIRST: StartId = StartId::new(0);

    /// Where a lexer starts a token in this condition, after this kind of byte.
    pub fn of(condition: ConditionId, before: Neighbour) -> StartId {
        StartId::new(condition.index() * Neighbour::ALL.len() + before as usize)
    }
}

/// What an accepting state reports. The order puts the winner first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Accept {
    /// Where the match ends.
    pub when: When,
    /// The rule that matched.
    pub rule: RuleId,
    /// How many of the last bytes were read only by a look-ahead, where the first match wins.
    pub lookahead: u8,
}

/// Where a match ends, seen from the state that reports it.
///
/// Only lexers with an assertion that looks ahead, such as `\b`, have anything but `Now`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum When {
    /// Here.
    Now,
    /// Before the byte that led here, which was read only to test it.
    OneByteAgo,
    /// Here, provided that the input ends here.
    AtEnd,
}

impl Accept {
    /// The label of every accepting state in an automaton that is not a lexer.
    pub const PLAIN: Accept = Accept::now(RuleId::new(0));

    /// A match of this rule that ends here.
    pub const fn now(rule: RuleId) -> Accept {
        Accept::new(When::Now, rule)
    }

    /// A match of this rule.
    pub const fn new(when: When, rule: RuleId) -> Accept {
        Accept { when, rule, lookahead: 0 }
    }
}
