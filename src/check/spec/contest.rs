//! Words the findings about a rule set for the author of a spec.

use std::collections::BTreeSet;

use crate::automata::subset::TooLarge;
use crate::check::{empty_combination, ends_lazily, Gap, Loser, Loss, Overlap};
use crate::diagnostic::{counted, quoted, Diagnostic, Lint};
use crate::limits::MAX_REGISTERS;
use crate::rules::{ConditionId, RuleSet};
use crate::spec::model::Spec;
use crate::spec::pattern::empty_result;

/// The warning for a rule that never wins.
pub fn loser(spec: &Spec, Loser { rule, loss }: &Loser) -> Diagnostic {
    let span = spec.rules[rule.index()].span;
    let warning = Diagnostic::lint(Lint::UnreachableRule, "this rule can never win");
    let hiders = match loss {
        Loss::MatchesNothing => return warning.label(span, "no input matches this"),
        Loss::MatchesOnlyEmpty => {
            return warning.label(span, "this matches only the empty text, on which no rule fires");
        }
        Loss::Hidden(hiders) => hiders,
    };
    let (subject, object) = match hiders.len() {
        1 => ("an earlier rule takes", "the rule that hides it"),
        _ => ("earlier rules take", "the rules that hide it"),
    };
    let mut warning = warning.label(span, format!("{subject} all that this matches"));
    for hider in hiders {
        let span = spec.rules[hider.rule.index()].span;
        warning = warning.label(span, format!("this wins on {}", hider.example));
    }
    warning
        .help(format!("of two matches of one length the earlier wins, so move it above {object}"))
}

/// The warning for input that no rule matches.
pub fn gap(spec: &Spec, gap: &Gap) -> Diagnostic {
    let condition = &spec.conditions[gap.condition.index()];
    let (name, example) = (&condition.name, quoted(&gap.example));
    let message = format!("no rule matches {example} in the start condition `{name}`");
    let mut warning = Diagnostic::lint(Lint::UnmatchedInput, message);
    let last_rule =
        spec.rules.iter().rfind(|rule| rule.conditions.binary_search(&gap.condition).is_ok());
    match (last_rule, condition.span) {
        (Some(rule), _) => warning = warning.label(rule.span, format!("the last rule of `{name}`")),
        (None, Some(declared)) => warning = warning.label(declared, "it has no rules"),
        (None, None) => {}
    }
    if gap.starts_a_match {
        warning =
            warning.note(format!("{example} starts a longer match, but the rest may not follow"));
    }
    let prefix =
        if gap.condition == ConditionId::INITIAL { String::new() } else { format!("<{name}>") };
    warning.help(format!("a last rule `{prefix}.|\\n` takes all that the others leave"))
}

/// A warning for each rule that ends in a lazy repeat.
pub fn lazy_ends(spec: &Spec, rules: &RuleSet) -> Vec<Diagnostic> {
    let lazy = rules.iter().filter(|(_, rule)| ends_lazily(rule));
    lazy.map(|(id, _)| {
        Diagnostic::lint(Lint::LazyEnd, "this pattern ends in a lazy repeat")
            .label(spec.rules[id.index()].span, "the repeat never takes more than it must")
            .help("add the text at which it is to stop, or drop its `?`")
    })
    .collect()
}

/// A warning for each operator on words that leaves none, however often its definition is used.
pub fn empty_results(spec: &Spec, rules: &RuleSet) -> Vec<Diagnostic> {
    let empty = (rules.rules.iter().zip(&spec.rules))
        .filter_map(|(rule, written)| Some(written.operators[empty_combination(rule)?]));
    BTreeSet::from_iter(empty).into_iter().map(empty_result).collect()
}

/// The warning for two rules that share some words.
pub fn overlap(spec: &Spec, Overlap { winner, loser, example, .. }: &Overlap) -> Diagnostic {
    Diagnostic::lint(Lint::OverlappingRules, format!("two rules match {example}"))
        .label(spec.rules[loser.index()].span, "this one loses there")
        .label(spec.rules[winner.index()].span, "this one wins, since it comes first")
        .help("to settle it whatever their order, write one as `(r){-}(s)`")
}

/// The error for rules whose automaton passed the limit.
pub fn too_many_states(spec: &Spec, TooLarge { max_states, culprit }: TooLarge) -> Diagnostic {
    let limit = counted(max_states, "state");
    let mut error = Diagnostic::error(format!("the automaton grows past the limit of {limit}"));
    if let Some(rule) = culprit {
        let rule = &spec.rules[rule.index()];
        error = error.label(rule.span, "this rule makes it grow most");
        if !rule.pattern.group_names().is_empty() {
            error = error.note(format!(
                "its groups take an automaton of their own, which also may not have to remember \
                 more than {MAX_REGISTERS} positions at once"
            ));
        }
    }
    let cause = "a count after a repeat of the same symbols can double the states with each round";
    error.note(cause).help(
        "check the length in the action, or raise the limit with `--max-states` or \
         `Builder::max_states`",
    )
}
