//! From rules to one NFA: a Thompson automaton for each, joined under new λ starts.

use rustc_hash::FxHashMap;

use super::assertions::{self, Entries};
use super::combination::Budget;
use super::nfa::{Fragment, Move, Nfa, RulePart};
use super::subset::TooLarge;
use super::thompson::Thompson;
use super::{first_match, Accept, StateId, When};
use crate::regex::{Neighbour, Regex};
use crate::rules::{Choice, Rule, RuleId, RuleSet};

/// The NFA of a lexer. Its starts are numbered by [`StartId::of`](super::StartId::of), and those
/// that offer the same rules are one state.
pub fn join(rules: &RuleSet, max_states: usize) -> Result<Nfa, TooLarge> {
    join_within(rules, Thompson::LEXER, Budget::new(max_states))
}

/// The same with no limit, and with any variant of Thompson's construction. Assertions need one
/// that reads bytes.
#[cfg(feature = "workbench")]
pub fn join_with(rules: &RuleSet, thompson: Thompson) -> Nfa {
    join_within(rules, thompson, Budget::new(usize::MAX)).expect("there is no limit")
}

fn join_within(rules: &RuleSet, thompson: Thompson, mut budget: Budget) -> Result<Nfa, TooLarge> {
    let mut nfa = Nfa { choice: rules.choice, ..Nfa::default() };
    let mut offered = vec![Neighbour::ALL.map(|_| Vec::new()); rules.conditions];
    for (id, rule) in rules.iter() {
        let first = nfa.next_id();
        let added = match rules.choice {
            Choice::Longest => add_rule(&mut nfa, id, rule, thompson, &mut budget),
            Choice::First => {
                let mut guarded = Nfa::default();
                build(&mut guarded, rule, thompson, &mut budget).and_then(|fragment| {
                    first_match::add_rule(
                        &mut nfa,
                        (&guarded, fragment),
                        id,
                        rules.input,
                        &mut budget,
                    )
                })
            }
        };
        let (entries, settled) = added.map_err(|error| TooLarge { culprit: Some(id), ..error })?;
        let lazy = rule.is_lazy() || rules.choice == Choice::First;
        nfa.parts.push(RulePart { rule: id, states: first..nfa.next_id(), lazy, settled });
        for condition in &rule.conditions {
            for (list, entry) in offered[condition.index()].iter_mut().zip(entries) {
                list.extend(entry);
            }
        }
    }
    if rules.choice == Choice::Longest && rules.rules.iter().any(Rule::looks_ahead) {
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
    Ok(nfa)
}

/// Returns where the rule is entered, and its state [`RulePart::settled`].
fn add_rule(
    nfa: &mut Nfa,
    id: RuleId,
    rule: &Rule,
    thompson: Thompson,
    budget: &mut Budget,
) -> Result<(Entries, Option<StateId>), TooLarge> {
    let first = nfa.next_id();
    let entries = if rule.looks_ahead() || rule.regexes().any(Regex::has_assertion) {
        let mut guarded = Nfa::default();
        let fragment = build(&mut guarded, rule, thompson, budget)?;
        assertions::resolve(nfa, &guarded, fragment, id, rule)
    } else {
        let Fragment { start, end } = build(nfa, rule, thompson, budget)?;
        nfa[end].accept = Some(Accept::now(id));
        Neighbour::ALL.map(|_| Some(start))
    };
    let guard = rule.guard().filter(|_| rule.is_lazy());
    Ok((entries, guard.map(|guard| assertions::add_probe(nfa, first, guard))))
}

/// Trailing context is matched like the rest of the rule, and cut off by the engine afterwards.
fn build(
    nfa: &mut Nfa,
    rule: &Rule,
    thompson: Thompson,
    budget: &mut Budget,
) -> Result<Fragment, TooLarge> {
    let head = thompson.build(nfa, &rule.pattern, &[], budget)?;
    let Some(trailing) = &rule.trailing else { return Ok(head) };
    let tail = thompson.build(nfa, trailing, &[], budget)?;
    nfa.add_lambda(head.end, tail.start);
    Ok(Fragment { start: head.start, end: tail.end })
}

/// A rule that looks ahead reports its match a byte late. To compete with it at equal length, every
/// other rule reports its own match again at that point.
fn repeat_accepts_one_byte_later(nfa: &mut Nfa) {
    for state in (0..nfa.states.len()).map(StateId::new) {
        if let Some(Accept { when: When::Now, rule, .. }) = nfa[state].accept {
            let target = nfa.add_state();
            nfa[target].accept = Some(Accept::new(When::OneByteAgo, rule));
            nfa[state].moves.push(Move { first: 0, last: u8::MAX.into(), target });
        }
    }
}
