//! The tables for matches that may be turned down, by an action or by a guard.

use super::byte_dfa::ByteDfa;
use super::numbers::Numbers;
use crate::engine::candidates::Candidates;
use crate::engine::guards::Guards;
use crate::rules::{Effect, RuleSet};

/// Both are empty unless an action rejects or a rule has a guard.
pub struct CandidateTables {
    pub lists: Numbers,
    pub entries: Numbers,
}

pub struct GuardTables {
    pub lists: Numbers,
    pub bounds: Numbers,
}

impl CandidateTables {
    pub(super) fn new(dfa: &ByteDfa, rules: &RuleSet) -> CandidateTables {
        let (mut lists, mut entries) = (Vec::new(), Vec::new());
        if rules
            .rules
            .iter()
            .any(|rule| rule.effect == Effect::ActOrReject || rule.guard().is_some())
        {
            lists.push(0);
            for accepts in &dfa.accepts {
                entries.extend(accepts.iter().map(|it| 3 * it.rule.index() + it.when as usize));
                lists.push(entries.len());
            }
        }
        CandidateTables {
            lists: lists.into_iter().collect(),
            entries: entries.into_iter().collect(),
        }
    }

    /// The engine's view of them.
    pub fn view(&self) -> Candidates<'_> {
        Candidates { lists: self.lists.cells(), entries: self.entries.cells() }
    }
}

impl GuardTables {
    pub(super) fn new(rules: &RuleSet) -> GuardTables {
        let (mut lists, mut bounds, mut known) = (Vec::new(), Vec::new(), Vec::new());
        for rule in &rules.rules {
            let Some(class) = rule.guard() else {
                lists.extend([0, 0]);
                continue;
            };
            let place = known.iter().position(|&(other, _)| other == class).unwrap_or_else(|| {
                let start = bounds.len() as u32;
                bounds.extend(
                    class.ranges().iter().flat_map(|range| [*range.start(), range.end() + 1]),
                );
                known.push((class, [start, bounds.len() as u32]));
                known.len() - 1
            });
            lists.extend(known[place].1);
        }
        GuardTables { lists: Numbers::new(&lists), bounds: Numbers::new(&bounds) }
    }

    /// Whether any rule has a guard.
    pub fn are_needed(&self) -> bool {
        self.bounds.count() > 0
    }

    /// The engine's view of them.
    pub fn view(&self) -> Guards<'_> {
        Guards { lists: self.lists.cells(), bounds: self.bounds.cells() }
    }
}
