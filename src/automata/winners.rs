//! Settles the contest within each state, so that minimization can merge states with one winner.

use super::{Accept, When};
use crate::rules::{Effect, RuleSet};

/// Of all that a state accepts, what the lexer can ever act on.
///
/// That is the winner, followed by the runners-up for as long as actions may reject, and then the
/// rule that would take the winner's place if the input ended there.
pub fn winners(accepts: &[Accept], rules: &RuleSet) -> Vec<Accept> {
    let timed = |when| accepts.iter().copied().filter(move |accept| accept.when == when);
    let mut kept = Vec::new();
    for accept in timed(When::Now) {
        kept.push(accept);
        if rules[accept.rule].effect != Effect::ActOrReject {
            break;
        }
    }
    let winner = kept.first().map(|accept| accept.rule);
    if winner.is_none() {
        // A rule that does not look ahead was already reported by the state before.
        kept.extend(timed(When::OneByteAgo).next().filter(|late| rules[late.rule].looks_ahead()));
    }
    // Where one rule matches in both ways, its cut and its groups may still depend on the end.
    kept.extend(timed(When::AtEnd).next().filter(|end| winner.is_none_or(|rule| end.rule <= rule)));
    kept
}
