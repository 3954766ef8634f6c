//! Settles the contest within each state, so that minimization can merge states with one winner.

use super::{Accept, When};
use crate::rules::{Effect, RuleSet};

/// Of all that a state accepts, what the lexer can ever act on.
///
/// For each place where a match may end, that is the winner, followed by the runners-up for as long
/// as actions may reject or [guards](crate::rules::Rule::guard) may fail.
pub fn winners(accepts: &[Accept], rules: &RuleSet) -> Vec<Accept> {
    let timed = |when| accepts.iter().copied().filter(move |accept| accept.when == when);
    let rejects = |accept: &Accept| rules[accept.rule].effect == Effect::ActOrReject;
    let is_sure = |accept: &Accept| !rejects(accept) && rules[accept.rule].guard().is_none();
    let chain = |when| {
        let mut chain: Vec<Accept> = Vec::new();
        for accept in timed(when) {
            let guard = rules[accept.rule].guard();
            if chain.iter().all(|earlier| rejects(earlier) || rules[earlier.rule].guard() != guard)
            {
                chain.push(accept);
            }
            if is_sure(&accept) {
                break;
            }
        }
        chain
    };

    let mut kept = chain(When::Now);
    let last = kept.iter().find(|accept| !rejects(accept)).map(|accept| accept.rule);
    if !kept.last().is_some_and(is_sure) {
        // A rule that does not look ahead was already reported by the state before.
        let late = chain(When::OneByteAgo);
        let needed = late.iter().rposition(|late| rules[late.rule].looks_ahead());
        kept.extend(&late[..needed.map_or(0, |place| place + 1)]);
    }
    // Every guard holds at the end. Where one rule matches both there and elsewhere, its cut and
    // its groups may still depend on which it is.
    for end in timed(When::AtEnd).take_while(|end| last.is_none_or(|rule| end.rule <= rule)) {
        kept.push(end);
        if !rejects(&end) {
            break;
        }
    }
    kept
}
