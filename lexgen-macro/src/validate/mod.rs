//! Checks the rules of a model, and runs them through the pipeline.

mod endings;
mod lower;
mod patterns;
mod priority;
mod subpatterns;
mod syntax;

use std::cmp::Reverse;

use lexgen::__private::{
    self as core, Compiled, ConditionId, Diagnostic, Effect, InputKind, RuleSet, TooLarge,
    Unmatched,
};

use self::patterns::Patterns;
use crate::model::{Model, Rule, Target};
use crate::report::Report;

/// How many states the subset construction may make, unless the enum allows more.
const MAX_STATES: usize = core::DEFAULT_MAX_STATES;

/// A lexer that is ready to be written.
pub struct Plan<'m> {
    /// The rules by the numbers that the engine reports. Those that it never reports come last.
    pub rules: Vec<&'m Rule>,
    /// For each mode, the number of its `eof` rule.
    pub endings: Vec<Option<usize>>,
    /// It matches nothing if it would be too large, so that the user's code still compiles.
    pub compiled: Compiled,
}

pub fn validate<'m>(model: &'m Model, report: &mut Report) -> Plan<'m> {
    let settings = &model.settings;
    let mut patterns = Patterns::new(settings, report);
    let (mut ranked, mut others) = (Vec::new(), Vec::new());
    for rule in &model.rules {
        match patterns.lower(rule, report) {
            Some(lowered) => ranked.push((rule, lowered)),
            None => others.push(rule),
        }
    }
    patterns.finish(report);
    ranked.sort_by_key(|(_, lowered)| Reverse(lowered.priority));

    let mut set = RuleSet {
        rules: Vec::new(),
        conditions: settings.modes.len(),
        input: if settings.is_text() { InputKind::Text } else { InputKind::Bytes },
        unmatched: Unmatched::UpToDeadEnd,
    };
    let mut rules = Vec::new();
    for (rule, lowered) in ranked {
        let is_dropped = rule.is_plain() && matches!(rule.target, Target::Nothing);
        set.rules.push(core::Rule {
            pattern: lowered.pattern,
            trailing: lowered.trailing,
            conditions: rule.modes.clone().unwrap_or(vec![ConditionId::INITIAL]),
            effect: if is_dropped { Effect::Skip } else { Effect::Act },
        });
        rules.push(rule);
    }
    rules.extend(others);

    let endings = endings::by_mode(&rules, settings, report);
    let compiled = compile(&set, &rules, model, report);
    let compiled = compiled.unwrap_or_else(|| {
        set.rules.clear();
        core::compile(&set, MAX_STATES, &mut |_| {}).expect("no rules make no states")
    });
    Plan { rules, endings, compiled }
}

fn compile(set: &RuleSet, rules: &[&Rule], model: &Model, report: &mut Report) -> Option<Compiled> {
    let max_states = model.settings.max_states.unwrap_or(MAX_STATES);
    match core::compile(set, max_states, &mut |_| {}) {
        Ok(compiled) => Some(compiled),
        Err(TooLarge { max_states, culprit }) => {
            let span = culprit.map_or(model.name.span(), |rule| rules[rule.index()].span);
            let message = format!("the automaton needs more than {max_states} states");
            let error = Diagnostic::error(message)
                .note("this rule adds the most")
                .help("simplify it, or raise the limit with `#[lexer(max_states = …)]`");
            report.add(span, error);
            None
        }
    }
}
