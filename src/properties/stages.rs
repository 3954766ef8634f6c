//! Checks of the automata, which are walked here with no help from the engine.

use super::naive::{self, Candidate, Step};
use crate::automata::dfa::Dfa;
use crate::automata::{hopcroft, moore, StartId, When};
use crate::pipeline::Compiled;
use crate::regex::Neighbour;
use crate::rules::{ConditionId, RuleSet};

/// Hopcroft's result equals that of plain partition refinement.
pub fn check_hopcroft(compiled: &Compiled) {
    for dfa in [&compiled.subsets.dfa, &compiled.minimal] {
        let stable = moore::partitions(dfa).last().expect("there is a first partition");
        assert_eq!(hopcroft::minimize(dfa).dfa, dfa.quotient(&stable).dfa);
    }
    assert_eq!(hopcroft::minimize(&compiled.minimal).dfa, compiled.minimal);
}

/// At every position and in every condition, both automata find the naive matcher's best match.
pub fn check_automata(rules: &RuleSet, compiled: &Compiled, input: &[u8]) {
    for condition in 0..rules.conditions {
        for start in
            (0..input.len()).filter(|&start| super::walks::is_boundary(rules, input, start))
        {
            let expected = naive::candidates(rules, condition, input, start).first().copied();
            for dfa in [&compiled.subsets.dfa, &compiled.minimal] {
                let (found, _) = longest_match(rules, dfa, condition, input, start);
                assert_eq!(found, expected, "at {start} of \"{}\" {rules:?}", input.escape_ascii());
            }
        }
    }
}

/// The textbook loop over a minimal automaton.
pub struct PlainLexer<'a> {
    rules: &'a RuleSet,
    dfa: &'a Dfa,
    input: &'a [u8],
}

impl<'a> PlainLexer<'a> {
    pub fn new(rules: &'a RuleSet, dfa: &'a Dfa, input: &'a [u8]) -> Self {
        PlainLexer { rules, dfa, input }
    }

    /// Whether walks are short. The loop is quadratic where they are not.
    pub fn is_affordable(&self) -> bool {
        let mut starts = (0..self.input.len()).step_by(1000);
        starts.all(|start| {
            let reach =
                |condition| longest_match(self.rules, self.dfa, condition, self.input, start).1;
            (0..self.rules.conditions).all(|condition| reach(condition) - start < 200)
        })
    }

    pub fn step(&self, condition: usize, start: usize) -> Step {
        let (best, _) = longest_match(self.rules, self.dfa, condition, self.input, start);
        naive::settle(self.rules, self.input, start, best)
    }
}

/// The best match, and how far the automaton got.
fn longest_match(
    rules: &RuleSet,
    dfa: &Dfa,
    condition: usize,
    input: &[u8],
    start: usize,
) -> (Option<Candidate>, usize) {
    let before = input[..start].last().map_or(Neighbour::Edge, |&byte| Neighbour::of(byte));
    let mut state = dfa.start(StartId::of(ConditionId::new(condition), before));
    let (mut found, mut position) = (Vec::new(), start);
    while position < input.len() && state != Dfa::DEAD {
        state = dfa.step(state, input[position].into());
        position += 1;
        found.extend(dfa.accepts[state.index()].iter().filter_map(|accept| {
            let end = match accept.when {
                When::Now => position,
                When::OneByteAgo => position - 1,
                When::AtEnd => Some(position).filter(|&end| end == input.len())?,
            };
            Some(Candidate { rule: accept.rule.index(), end })
        }));
    }
    found.retain(|&Candidate { rule, end }| {
        let guard = rules.rules[rule].guard();
        end > start && guard.is_none_or(|class| naive::member_end(class, input, end).is_none())
    });
    (found.into_iter().min_by_key(|c| (std::cmp::Reverse(c.end), c.rule)), position)
}
