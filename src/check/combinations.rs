//! Differences and intersections that leave nothing.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::automata::nfa::{Fragment, Nfa};
use crate::automata::thompson::Thompson;
use crate::regex::Regex;
use crate::rules::Rule;

/// The place of the first empty combination among those of a rule, counting inner ones first and
/// from left to right. The rule must have been compiled, which shows that it is within the limits.
pub fn empty_combination(rule: &Rule) -> Option<usize> {
    let is_combined = |node: &Regex| matches!(node, Regex::Combined(..));
    // A repeat builds its part many times.
    let (mut places, mut first) = (FxHashMap::default(), None);
    for regex in rule.regexes().filter(|regex| regex.contains(&is_combined)) {
        Thompson::LEXER.build_observed(&mut Nfa::default(), regex, |nfa, node, fragment| {
            let place = places.len();
            let is_new =
                is_combined(node) && *places.entry(&raw const *node).or_insert(place) == place;
            if is_new && first.is_none() && is_empty(nfa, fragment) {
                first = Some(place);
            }
        });
    }
    first
}

fn is_empty(nfa: &Nfa, Fragment { start, end }: Fragment) -> bool {
    let (mut seen, mut pending) = (FxHashSet::default(), vec![start]);
    while let Some(state) = pending.pop() {
        if seen.insert(state) {
            let state = &nfa[state];
            pending.extend(state.moves.iter().map(|step| &step.target).chain(&state.lambdas));
        }
    }
    !seen.contains(&end)
}
