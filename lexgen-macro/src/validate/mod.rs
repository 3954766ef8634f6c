//! Checks the rules of a model, and runs them through the pipeline.

mod contest;
mod endings;
mod groups;
mod old_priority;
mod patterns;
mod priority;
mod subpatterns;

use std::cmp::Reverse;

use lexgen::__private::{
    compile, Choice, Compiled, ConditionId, Diagnostic, Effect, ModeChange, RuleSet, TooLarge,
    Unmatched,
};

use self::contest::Contest;
use self::patterns::{Lowered, Patterns};
use crate::model::{Change, Model, Rule, Target};
use crate::report::Report;

/// How many states the subset construction may make, unless the enum allows more. It is less than
/// for a spec, because a macro is built unoptimized and must still refuse within seconds.
const MAX_STATES: usize = 50_000;

/// A lexer that is ready to be written.
pub struct Plan<'m> {
    /// The rules by the numbers that the engine reports. Those that it never reports come last.
    pub rules: Vec<&'m Rule>,
    /// For each mode, the number of its `eof` rule.
    pub endings: Vec<Option<usize>>,
    /// For each rule, the names of the groups that the engine finds. There is no list for one whose
    /// fields cannot be filled.
    pub groups: Vec<Option<Vec<String>>>,
    /// It matches nothing if it would be too large, so that the user's code still compiles.
    pub compiled: Compiled,
}

pub fn validate<'m>(model: &'m Model, report: &mut Report) -> Plan<'m> {
    let settings = &model.settings;
    let mut patterns = Patterns::new(settings, report);
    let (mut ranked, mut unranked) = (Vec::new(), Vec::new());
    for rule in &model.rules {
        match patterns.lower(rule, report) {
            Some(lowered) => ranked.push((rule, lowered)),
            None => unranked.push(rule),
        }
    }
    patterns.finish(report);

    // The pipeline lets the earlier rule win. The sort is stable, which settles ties.
    if settings.choice == Choice::Longest {
        ranked.sort_by_key(|(_, lowered)| Reverse(lowered.priority.value));
    }
    let priorities: Vec<_> = ranked.iter().map(|(_, lowered)| lowered.priority).collect();
    let rules: Vec<_> = ranked.iter().map(|&(rule, _)| rule).chain(unranked).collect();
    let set = rule_set(ranked, model);
    let known =
        groups::Known::new(rules.iter().copied().zip(set.rules.iter().map(|it| &it.pattern)));
    let mut groups: Vec<_> = (rules.iter().enumerate())
        .map(|(index, rule)| match set.rules.get(index) {
            Some(lowered) if lowered.effect == Effect::Skip => Some(Vec::new()),
            Some(lowered) => groups::check(rule, Some(&lowered.pattern), &known, report),
            None if rule.pattern.is_none() => groups::check(rule, None, &known, report),
            None => None,
        })
        .collect();

    let mut compiled = match compile(&set, settings.max_states.unwrap_or(MAX_STATES), &mut |_| {}) {
        Ok(compiled) => {
            Contest { set: &set, rules: &rules, priorities: &priorities }
                .warn(&compiled, model, report);
            compiled
        }
        Err(TooLarge { max_states, culprit }) => {
            let span = culprit.map_or(model.name.span(), |rule| rules[rule.index()].span);
            report.add(span, too_large(max_states));
            groups.fill(None);
            compile(&rule_set(Vec::new(), model), MAX_STATES, &mut |_| {}).expect("it has no rules")
        }
    };
    compiled.tables.mark_constants(|rule| rules[rule].is_constant(groups[rule].as_deref()));
    for (change, rule) in compiled.tables.mode_changes.iter_mut().zip(&rules) {
        *change = rule.change.map(|change| match change {
            Change::Switch(mode) | Change::Push(mode) => ModeChange::To(mode),
            Change::Pop => ModeChange::Back,
        });
    }
    Plan { endings: endings::by_mode(&rules, settings, report), rules, groups, compiled }
}

fn rule_set(ranked: Vec<(&Rule, Lowered)>, model: &Model) -> RuleSet {
    let settings = &model.settings;
    let rules = ranked.into_iter().map(|(rule, Lowered { pattern, trailing, .. })| {
        let is_dropped = rule.change.is_none()
            && match &rule.callback {
                Some(callback) => {
                    callback.only_skips(model.contested_module.as_ref().unwrap_or(&model.module))
                }
                None => matches!(rule.target, Target::Nothing),
            };
        lexgen::__private::Rule {
            pattern,
            trailing,
            conditions: rule.modes.clone().unwrap_or_else(|| vec![ConditionId::INITIAL]),
            effect: if is_dropped { Effect::Skip } else { Effect::Act },
        }
    });
    RuleSet {
        rules: rules.collect(),
        conditions: settings.modes.len(),
        input: settings.input(),
        unmatched: Unmatched::UpToDeadEnd,
        choice: settings.choice,
    }
}

fn too_large(max_states: usize) -> Diagnostic {
    Diagnostic::error(format!("the automaton needs more than {max_states} states"))
        .note("this rule adds the most")
        .help("simplify it, or raise the limit with `#[lexer(max_states = …)]`")
}
