//! Resolves the names of start conditions.

use std::collections::HashMap;

use super::layout::Declaration;
use super::limits::MAX_CONDITIONS;
use super::model::Condition;
use super::report::Report;
use crate::diagnostic::{nearest, Diagnostic, Source, Span};
use crate::rules::ConditionId;

/// The start conditions of a spec, and the scopes that are open.
pub struct Conditions<'s> {
    source: &'s Source,
    pub list: Vec<Condition>,
    by_name: HashMap<&'s str, ConditionId>,
    /// For each open scope, what it and those around it name.
    scopes: Vec<Vec<ConditionId>>,
}

impl<'s> Conditions<'s> {
    pub fn new(source: &'s Source, declarations: &[Declaration], report: &mut Report) -> Self {
        let initial =
            Condition { name: "INITIAL".into(), exclusive: false, span: None, at_end: None };
        let mut list = vec![initial];
        let mut by_name = HashMap::from([("INITIAL", ConditionId::INITIAL)]);
        for &Declaration { name: span, exclusive } in declarations {
            let name = &source[span];
            if let Some(first) = by_name.get(name) {
                let error =
                    Diagnostic::error(format!("the start condition `{name}` is declared twice"));
                report.add(match list[first.index()].span {
                    Some(first) => error.at(span).label(first, "first declared here"),
                    None => error.at(span).note("every lexer has it"),
                });
            } else if list.len() > MAX_CONDITIONS {
                let error =
                    format!("there are more start conditions than the limit of {MAX_CONDITIONS}");
                report.stop(Diagnostic::error(error).at(span));
                break;
            } else {
                by_name.insert(name, ConditionId::new(list.len()));
                list.push(Condition {
                    name: name.into(),
                    exclusive,
                    span: Some(span),
                    at_end: None,
                });
            }
        }
        Conditions { source, list, by_name, scopes: Vec::new() }
    }

    pub fn open_scope(&mut self, prefix: &[Span], report: &mut Report) -> usize {
        let named = self.named(prefix, report);
        self.scopes.push(named);
        self.scopes.last().map_or(0, Vec::len)
    }

    pub fn close_scope(&mut self) {
        self.scopes.pop();
    }

    /// The conditions that a prefix and the open scopes name, in ascending order.
    pub fn named(&self, prefix: &[Span], report: &mut Report) -> Vec<ConditionId> {
        let mut named = self.scopes.last().cloned().unwrap_or_default();
        let mut has_all = false;
        for &span in prefix {
            match (&self.source[span], self.by_name.get(&self.source[span])) {
                (_, Some(&id)) => named.push(id),
                ("*", _) => has_all = true,
                (name, None) if !report.is_stopped() => {
                    report.add(undeclared(name, self.by_name.keys().copied()).at(span))
                }
                _ => {}
            }
        }
        if has_all {
            return self.those(|_| true);
        }
        named.sort_unstable();
        named.dedup();
        named
    }

    /// The conditions that pass a test.
    pub fn those(&self, test: impl Fn(&Condition) -> bool) -> Vec<ConditionId> {
        (0..self.list.len())
            .filter(|&index| test(&self.list[index]))
            .map(ConditionId::new)
            .collect()
    }
}

/// The error for a name that is none of the `declared` start conditions.
pub fn undeclared<'d>(name: &str, declared: impl IntoIterator<Item = &'d str>) -> Diagnostic {
    Diagnostic::error(format!("the start condition `{name}` is not declared"))
        .help(format!("declare it before the first `%%`, with `%x {name}` or `%s {name}`"))
        .suggest(nearest(name, declared))
}
