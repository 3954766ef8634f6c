//! From a spec to the rule set that the pipeline takes.

use super::code::tokens::significant;
use super::model::{Language, Spec};
use crate::rules::{Choice, Effect, Rule, RuleSet, Unmatched};

impl Spec {
    /// The rules, in the same order, with no trace of how they were written.
    pub fn rule_set(&self) -> RuleSet {
        let sees_every_match = !self.before.is_empty() || self.options.debug || self.uses("more");
        let any_may_reject = self.options.forced_calls.contains(&"reject")
            || self.shared_code().any(|code| self.rejects(&code.text));
        let effects: Vec<_> = (self.actions.iter())
            .map(|action| match action.is_empty {
                true if !sees_every_match => Effect::Skip,
                _ if any_may_reject || self.rejects(&action.code.text) => Effect::ActOrReject,
                _ => Effect::Act,
            })
            .collect();
        let default = if any_may_reject { Effect::ActOrReject } else { Effect::Act };
        let rules = self.rules.iter().map(|rule| Rule {
            pattern: rule.pattern.clone(),
            trailing: rule.trailing.clone(),
            conditions: rule.conditions.clone(),
            effect: rule.action.map_or(default, |action| effects[action.index()]),
        });
        RuleSet {
            rules: rules.collect(),
            conditions: self.conditions.len(),
            input: self.input,
            unmatched: Unmatched::OneSymbol,
            choice: Choice::Longest,
        }
    }

    fn rejects(&self, code: &str) -> bool {
        match self.language {
            Language::Rust => self.handles.call(code, "reject"),
            Language::C => significant(code, Language::C).any(|token| token.text == "REJECT"),
        }
    }
}
