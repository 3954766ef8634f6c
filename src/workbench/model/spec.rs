//! The rules of a lexer spec, as the workbench sees them.

use super::automaton::Legend;
use super::symbols::{classes, Symbols};
use crate::regex::{Look, Regex};
use crate::rules::{ConditionId, Rule, RuleSet};

/// Rules without assertions or trailing context, and the starts from which they are tried.
#[derive(Clone, Debug)]
pub struct Spec {
    /// It has a condition for each start. Trailing context is part of the pattern, as it is in the
    /// lexer's automaton.
    pub rules: RuleSet,
    pub legend: Legend,
    starts: Vec<Start>,
}

/// A place where tokens start.
#[derive(Clone, Debug)]
struct Start {
    condition: String,
    at_line_start: bool,
    /// For each rule, whether it is tried here.
    offers: Vec<bool>,
}

impl Spec {
    /// Takes the rules with the text of each, and the name of each condition. A condition that has
    /// a rule with `^` gets two starts, first that for the beginning of a line.
    pub fn new(mut rules: RuleSet, patterns: Vec<String>, conditions: &[&str]) -> Spec {
        let mut starts = Vec::new();
        for (index, &name) in conditions.iter().enumerate() {
            let start = |at_line_start| {
                let offers = rules.rules.iter().map(|rule| {
                    rule.conditions.contains(&ConditionId::new(index))
                        && (at_line_start || !is_anchored(rule))
                });
                Start { condition: name.to_owned(), at_line_start, offers: offers.collect() }
            };
            let (first, later) = (start(true), start(false));
            starts.extend((first.offers != later.offers).then_some(first));
            starts.push(later);
        }
        for rule in &mut rules.rules {
            rule.pattern = Regex::concat(rule.regexes().map(without_anchor).collect());
            rule.trailing = None;
        }
        Spec::with_starts(rules, patterns, starts)
    }

    /// The names of the conditions, some of them twice.
    pub fn conditions(&self) -> impl Iterator<Item = &str> {
        self.starts.iter().map(|start| start.condition.as_str())
    }

    /// The spec with only the starts of one condition, if it has that condition.
    pub fn in_condition(&self, name: &str) -> Option<Spec> {
        let starts: Vec<_> = self.starts.iter().filter(|s| s.condition == name).cloned().collect();
        (!starts.is_empty())
            .then(|| Spec::with_starts(self.rules.clone(), self.legend.rules.clone(), starts))
    }

    /// The spec with each pattern changed.
    pub fn rewritten(&self, change: impl Fn(&mut Regex)) -> Spec {
        let mut rules = self.rules.clone();
        rules.rules.iter_mut().for_each(|rule| change(&mut rule.pattern));
        Spec::with_starts(rules, self.legend.rules.clone(), self.starts.clone())
    }

    /// Whether a rule has a lazy repeat.
    pub fn is_lazy(&self) -> bool {
        self.rules.rules.iter().any(|rule| rule.pattern.is_lazy())
    }

    fn with_starts(mut rules: RuleSet, patterns: Vec<String>, starts: Vec<Start>) -> Spec {
        rules.conditions = starts.len();
        for (index, rule) in rules.rules.iter_mut().enumerate() {
            let offering = (0..starts.len()).filter(|&start| starts[start].offers[index]);
            rule.conditions = offering.map(ConditionId::new).collect();
        }
        let active = rules.rules.iter().filter(|rule| !rule.conditions.is_empty());
        let classes: Vec<_> = active.flat_map(|rule| classes(&rule.pattern)).collect();
        let names =
            starts.iter().filter(|_| starts.len() > 1).map(|start| match start.at_line_start {
                true => format!("{} ^", start.condition),
                false => start.condition.clone(),
            });
        let legend = Legend {
            alphabet: Symbols::new(classes.iter().flat_map(Symbols::ranges)),
            unit: rules.input,
            rules: patterns,
            starts: names.collect(),
            marks_unreachable: false,
        };
        Spec { rules, legend, starts }
    }
}

fn is_anchored(rule: &Rule) -> bool {
    rule.pattern.contains(&|node| *node == Regex::Look(Look::LineStart))
}

/// A spec's only assertion is a leading `^`.
fn without_anchor(regex: &Regex) -> Regex {
    match regex {
        Regex::Look(_) => Regex::Empty,
        Regex::Concat(parts) => {
            let kept = parts.iter().filter(|part| !matches!(part, Regex::Look(_)));
            Regex::concat(kept.cloned().collect())
        }
        _ => regex.clone(),
    }
}
