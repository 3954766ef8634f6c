//! What there is to say about a spec that has been read without an error.

mod contest;
mod dropped;
mod entered;
mod groups;
mod habits;
mod macros;
mod names;
mod porting;
mod slips;
mod stalls;
mod tokens;

pub use self::contest::too_many_states;
pub use self::groups::unknown_groups;
pub use self::habits::explain;
pub use self::porting::c_actions;

use crate::diagnostic::{Diagnostic, Levels, Lint, Source};
use crate::pipeline::Compiled;
use crate::rules::RuleSet;
use crate::spec::model::{Language, Spec};

/// The warnings about the text of a spec, and about which of its rules takes which input.
pub fn warnings(
    spec: &Spec,
    source: &Source,
    rules: &RuleSet,
    compiled: &Compiled,
    levels: &Levels,
) -> Vec<Diagnostic> {
    let mut found = slips::find(spec, source);
    found.extend(entered::never(spec));
    if spec.language == Language::Rust {
        found.extend(porting::flex_calls(spec));
        found.extend(porting::zero_tokens(spec));
        found.extend(tokens::find(spec));
        found.extend(dropped::find(spec));
        found.extend(macros::find(spec));
        found.extend(names::unknown(spec));
    }
    found.extend(contest::lazy_ends(spec, rules));
    found.extend(contest::empty_results(spec, rules));
    found.extend(stalls::find(spec, rules, compiled));
    let losers = super::losers(rules, compiled);
    found.extend(losers.iter().map(|loser| contest::loser(spec, loser)));
    if levels.requests(Lint::OverlappingRules) {
        let wins = |_, rule| losers.binary_search_by_key(&rule, |loser| loser.rule).is_err();
        let partial = super::overlaps(compiled, wins).into_iter().filter(|o| !o.is_special_case);
        found.extend(partial.map(|overlap| contest::overlap(spec, &overlap)));
    }
    if spec.options.nodefault || levels.requests(Lint::UnmatchedInput) {
        found.extend(super::unmatched(rules, compiled).iter().map(|gap| contest::gap(spec, gap)));
    }
    found
}
