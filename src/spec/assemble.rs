//! Joins the items of the rules section with their patterns, conditions and actions.

use super::code;
use super::conditions::Conditions;
use super::layout::Item;
use super::limits::MAX_ACTIVE_RULES;
use super::model::{Action, ActionId, Code, Language, Rule};
use super::pattern::{is_cut_short, Pattern};
use super::report::Report;
use crate::diagnostic::{Diagnostic, Lint, Source, Span};
use crate::rules::ConditionId;

pub struct Assembler<'s, 'r> {
    source: &'s Source,
    language: Language,
    report: &'r mut Report,
    pub conditions: Conditions<'s>,
    pub rules: Vec<Rule>,
    pub actions: Vec<Action>,
    /// For each condition, the pattern of its `<<EOF>>` rule.
    end_rules: Vec<Option<Span>>,
    /// The rules and the ends of conditions that wait, after a `|`, for the next action.
    waiting: (Vec<usize>, Vec<ConditionId>),
    /// What counts against [`MAX_ACTIVE_RULES`].
    active: usize,
}

impl<'s, 'r> Assembler<'s, 'r> {
    pub fn new(
        source: &'s Source,
        language: Language,
        conditions: Conditions<'s>,
        report: &'r mut Report,
    ) -> Self {
        Assembler {
            source,
            language,
            report,
            end_rules: vec![None; conditions.list.len()],
            conditions,
            rules: Vec::new(),
            actions: Vec::new(),
            waiting: Default::default(),
            active: 0,
        }
    }

    /// Takes in the items, and a pattern for each that is a rule.
    pub fn add_all(&mut self, items: Vec<Item>, patterns: Vec<Option<Pattern>>) {
        let mut patterns = patterns.into_iter();
        for item in items {
            match item {
                _ if self.active > MAX_ACTIVE_RULES => return,
                Item::Open(prefix) => {
                    let count = self.conditions.open_scope(&prefix, self.report);
                    self.count(count, prefix.first().copied().unwrap_or_default());
                }
                Item::Close => self.conditions.close_scope(),
                Item::Rule { prefix, pattern: span, action } => {
                    let named = self.conditions.named(&prefix, self.report);
                    let pattern = patterns.next().flatten();
                    // After a faulty pattern, what seems an action may be the rest of it.
                    let action =
                        action.filter(|_| pattern.is_some() || !is_cut_short(self.source, span));
                    self.add_pattern(pattern, span, named);
                    action.into_iter().for_each(|code| self.add_action(code));
                }
            }
        }
    }

    fn add_pattern(&mut self, pattern: Option<Pattern>, span: Span, named: Vec<ConditionId>) {
        let conditions = match pattern {
            _ if !named.is_empty() => named,
            Some(Pattern::EndOfFile) => {
                let all = self.conditions.those(|_| true);
                let open: Vec<_> =
                    all.iter().copied().filter(|id| self.end_rules[id.index()].is_none()).collect();
                if open.is_empty() {
                    vec![ConditionId::INITIAL]
                } else {
                    open
                }
            }
            _ => self.conditions.those(|condition| !condition.exclusive),
        };
        self.count(conditions.len(), span);
        match pattern {
            Some(Pattern::Match { head, trailing, operators }) => {
                self.waiting.0.push(self.rules.len());
                let (text, line) =
                    (self.source[span].to_owned(), self.source.position(span.start).line);
                self.rules.push(Rule {
                    text,
                    span,
                    line,
                    pattern: head,
                    trailing,
                    operators,
                    conditions,
                    action: None,
                });
            }
            Some(Pattern::EndOfFile) => self.add_end_rule(span, &conditions),
            None => {}
        }
    }

    fn add_end_rule(&mut self, span: Span, conditions: &[ConditionId]) {
        let mut lost = None;
        for &id in conditions {
            match self.end_rules[id.index()] {
                Some(earlier) => lost = lost.or(Some((id, earlier))),
                None => {
                    self.end_rules[id.index()] = Some(span);
                    self.waiting.1.push(id);
                }
            }
        }
        if let Some((id, earlier)) = lost {
            let name = &self.conditions.list[id.index()].name;
            let message = format!("this `<<EOF>>` rule never runs in `{name}`");
            let warning = Diagnostic::lint(Lint::UnreachableRule, message).at(span);
            let help = "the first rule for a condition holds, so put one with no prefix last";
            self.report.add(warning.label(earlier, "this one runs there").help(help));
        }
    }

    fn add_action(&mut self, code: Code) {
        let id = Some(ActionId::new(self.actions.len()));
        self.actions.push(Action { is_empty: code::is_empty(&code.text, self.language), code });
        let (rules, ends) = std::mem::take(&mut self.waiting);
        rules.into_iter().for_each(|rule| self.rules[rule].action = id);
        ends.into_iter().for_each(|end| self.conditions.list[end.index()].at_end = id);
    }

    fn count(&mut self, conditions: usize, span: Span) {
        self.active += conditions;
        if self.active > MAX_ACTIVE_RULES {
            let error = Diagnostic::error("there are too many rules in too many start conditions");
            let note = format!(
                "counted once for each of its conditions, there may be {MAX_ACTIVE_RULES} rules"
            );
            self.report.stop(error.at(span).note(note));
        }
    }
}
