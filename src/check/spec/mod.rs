//! The warnings about a spec that has been read without an error.

mod contest;
mod entered;
mod porting;
mod slips;

pub use self::porting::c_actions;

use crate::diagnostic::{Diagnostic, Levels, Lint, Source};
use crate::pipeline::Compiled;
use crate::rules::RuleSet;
use crate::spec::model::Spec;

/// The warnings that need no automaton.
pub fn of_text(spec: &Spec, source: &Source) -> Vec<Diagnostic> {
    [slips::find(spec, source), entered::never(spec), porting::flex_calls(spec)].concat()
}

/// The warnings about which rule takes which input.
pub fn of_automaton(
    spec: &Spec,
    rules: &RuleSet,
    compiled: &Compiled,
    levels: &Levels,
) -> Vec<Diagnostic> {
    let mut found = contest::lazy_ends(spec, rules);
    found.extend(super::losers(rules, compiled).iter().map(|loser| contest::loser(spec, loser)));
    if spec.options.nodefault || levels.requests(Lint::UnmatchedInput) {
        found.extend(super::unmatched(rules, compiled).iter().map(|gap| contest::gap(spec, gap)));
    }
    found
}
