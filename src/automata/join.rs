//! From rules to one NFA: a Thompson automaton for each, joined under new λ starts.

use rustc_hash::FxHashMap;

use super::assertions::{self, Entries};
use super::nfa::{Move, Nfa, RulePart};
use super::thompson::{Fragment, Thompson};
use super::{Accept, StateId, When};
use crate::regex::{Neighbour, Regex};
use crate::rules::{Rule, RuleId, RuleSet};

/// The NFA of a lexer. Its starts are numbered by [`StartId::of`](super::StartId::of), and those
/// that offer the same rules are one state.
pub fn join(rules: &RuleSet) -> Nfa {
    join_with(rules, Thompson::LEXER)
}

/// The same with any variant of Thompson's construction. Assertions need one that reads bytes.
pub fn join_with(rules: &RuleSet, thompson: Thompson) -> Nfa {
    let mut nfa = Nfa::default();
    let mut offered = vec![Neighbour::ALL.map(|_| Vec::new()); rules.conditions];
    for (id, rule) in rules.iter() {
        let first = nfa.next_id();
        let entries = add_rule(&mut nfa, thompson, id, rule);
        let lazy = rule.regexes().any(Regex::is_lazy);
        nfa.parts.push(RulePart { rule: id, states: first..nfa.next_id(), lazy });
        for condition in &rule.conditions {
            for (list, entry) in offered[condition.index()].iter_mut().zip(entries) {
                list.extend(entry);
            }
        }
    }
    if rules.rules.iter().any(Rule::looks_ahead) {
        repeat_accepts_one_byte_later(&mut nfa);
    }

    let mut starts = FxHashMap::default();
    for entries in offered.into_iter().flatten() {
        let start = *starts.entry(entries).or_insert_with_key(|entries: &Vec<StateId>| {
            let start = nfa.add_state();
            nfa[start].lambdas.clone_from(entries);
            start
        });
        nfa.starts.push(start);
    }
    nfa
}

fn add_rule(nfa: &mut Nfa, thompson: Thompson, id: RuleId, rule: &Rule) -> Entries {
    if rule.regexes().any(|regex| regex.contains(&|node| matches!(node, Regex::Look(_)))) {
        let mut guarded = Nfa::default();
        let fragment = build(&mut guarded, thompson, rule);
        return assertions::resolve(nfa, &guarded, fragment, id, rule.looks_ahead());
    }
    let Fragment { start, end } = build(nfa, thompson, rule);
    nfa[end].accept = Some(Accept::now(id));
    Neighbour::ALL.map(|_| Some(start))
}

/// Trailing context is matched like the rest of the rule, and cut off by the engine afterwards.
fn build(nfa: &mut Nfa, thompson: Thompson, rule: &Rule) -> Fragment {
    let head = thompson.build(nfa, &rule.pattern);
    let Some(trailing) = &rule.trailing else { return head };
    let tail = thompson.build(nfa, trailing);
    nfa.add_lambda(head.end, tail.start);
    Fragment { start: head.start, end: tail.end }
}

/// A rule that looks ahead reports its match a byte late. To compete with it at equal length, every
/// other rule reports its own match again at that point.
fn repeat_accepts_one_byte_later(nfa: &mut Nfa) {
    for state in (0..nfa.states.len()).map(StateId::new) {
        if let Some(Accept { when: When::Now, rule }) = nfa[state].accept {
            let target = nfa.add_state();
            nfa[target].accept = Some(Accept { when: When::OneByteAgo, rule });
            nfa[state].moves.push(Move { first: 0, last: u8::MAX.into(), target });
        }
    }
}
