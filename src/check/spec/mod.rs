//! What there is to say about a spec that has been read without an error.

mod contest;
mod entered;
mod habits;
mod names;
mod porting;
mod slips;
mod tokens;

pub use self::contest::too_many_states;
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
        found.extend(tokens::find(spec));
        found.extend(names::unknown(spec));
    }
    found.extend(contest::lazy_ends(spec, rules));
    found.extend(super::losers(rules, compiled).iter().map(|loser| contest::loser(spec, loser)));
    if spec.options.nodefault || levels.requests(Lint::UnmatchedInput) {
        found.extend(super::unmatched(rules, compiled).iter().map(|gap| contest::gap(spec, gap)));
    }
    found
}
