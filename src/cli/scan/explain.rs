//! Why a token went to its rule. The subset automaton still knows every rule that matches.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::token::Token;
use crate::automata::dfa::Dfa;
use crate::automata::nfa::Nfa;
use crate::automata::subset::Subsets;
use crate::automata::{Accept, StartId, StateId, When};
use crate::diagnostic::counted;
use crate::regex::Neighbour;
use crate::rules::RuleId;
use crate::tables::LexerTables;

/// A spec before and after minimization.
#[derive(Clone, Copy)]
pub struct Automata<'a> {
    pub nfa: &'a Nfa,
    pub subsets: &'a Subsets,
    pub tables: &'a LexerTables,
}

/// How one rule fared at one place.
pub struct Attempt<'w> {
    pub rule: RuleId,
    /// Its longest match, trailing context included, or else all that it read before it failed.
    pub text: &'w [u8],
    pub verdict: Verdict,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    /// No other rule matches.
    Only,
    Longest,
    /// Another match is as long, but this rule comes first.
    Earliest,
    /// It is as long as the winner, which comes first.
    Later,
    Shorter,
    /// It read past the winner's end and found no match there, so that the lexer backed up.
    Failed,
}

impl Attempt<'_> {
    pub fn name(&self) -> &'static str {
        match self.verdict {
            Verdict::Only => "only",
            Verdict::Longest => "longest",
            Verdict::Earliest => "earliest",
            Verdict::Later => "later",
            Verdict::Shorter => "shorter",
            Verdict::Failed => "failed",
        }
    }

    /// The verdict in words. `kept` is the length of the token.
    pub fn reason(&self, kept: usize) -> String {
        let length = counted(self.text.len(), "byte");
        let reason = match self.verdict {
            Verdict::Only => "wins: no other rule matches".to_owned(),
            Verdict::Longest => format!("wins: the longest match, of {length}"),
            Verdict::Earliest => format!("wins: the earliest rule that matches {length}"),
            Verdict::Later => return "loses: as long, but later in the spec".to_owned(),
            Verdict::Shorter => return format!("loses: shorter, at {length}"),
            Verdict::Failed => return format!("fails after {length}, and the lexer backs up"),
        };
        match self.text.len() - kept {
            0 => reason,
            given => {
                format!("{reason}; its trailing context gives {} back", counted(given, "byte"))
            }
        }
    }
}

/// The rules that match where `token` starts, best first, and then those that got further in vain.
pub fn attempts<'w>(automata: Automata<'_>, token: &Token<'w>) -> Vec<Attempt<'w>> {
    let dfa = &automata.subsets.dfa;
    let (before, input) = token.window.split_at(token.in_window.start);
    let before = before.last().map_or(Neighbour::Edge, |&byte| Neighbour::of(byte));
    let mut state = dfa.start(StartId::of(token.condition, before));
    // The NFA states of the last step that read a byte as a part of some rule, and not to test it.
    let (mut alive, mut reach) = (Vec::<StateId>::new(), 0);
    let mut lengths = BTreeMap::new();
    for (read, &byte) in (1..).zip(input) {
        state = dfa.step(state, byte.into());
        if state == Dfa::DEAD {
            break;
        }
        let is_late = |&member: &StateId| {
            automata.nfa[member].accept.is_some_and(|it| it.when == When::OneByteAgo)
        };
        let members = automata.subsets.subsets[state.index()].iter().copied();
        if !members.clone().all(|member| is_late(&member)) {
            (alive, reach) = (members.filter(|member| !is_late(member)).collect(), read);
        }
        for &Accept { when, rule, .. } in &dfa.accepts[state.index()] {
            let length = read - usize::from(when == When::OneByteAgo);
            let guard = automata.tables.guards.view().admit(rule.index(), &input[length..], true);
            if length > 0 && guard == Some(true) && (when != When::AtEnd || read == input.len()) {
                let best = lengths.entry(rule).or_insert(length);
                *best = length.max(*best);
            }
        }
    }

    let mut matches: Vec<(RuleId, usize)> = lengths.into_iter().collect();
    matches.sort_by_key(|&(rule, length)| (Reverse(length), rule));
    let best = matches.first().map_or(0, |&(_, length)| length);
    let mut attempts = Vec::new();
    for (place, &(rule, length)) in matches.iter().enumerate() {
        let verdict = match (place, matches.get(1)) {
            (0, None) => Verdict::Only,
            (0, Some(&(_, second))) if second < best => Verdict::Longest,
            (0, Some(_)) => Verdict::Earliest,
            _ if length == best => Verdict::Later,
            _ => Verdict::Shorter,
        };
        attempts.push(Attempt { rule, text: &input[..length], verdict });
    }
    if reach > best {
        let parts = alive.iter().filter_map(|&member| automata.nfa.part_of(member));
        let mut alive: Vec<_> = parts.map(|part| automata.nfa.parts[part].rule).collect();
        alive.dedup();
        attempts.extend(alive.into_iter().map(|rule| Attempt {
            rule,
            text: &input[..reach],
            verdict: Verdict::Failed,
        }));
    }
    attempts
}
