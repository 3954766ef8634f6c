//! Slips of layout that leave a valid spec behind.

use std::collections::HashMap;

use crate::diagnostic::{Diagnostic, Lint, Source, Span};
use crate::spec::code::tokens::significant;
use crate::spec::model::{Rule, Spec};
use crate::spec::pattern::name_length;

/// At most one warning for each rule.
pub fn find(spec: &Spec, source: &Source) -> Vec<Diagnostic> {
    let mut has_rules = vec![false; spec.conditions.len()];
    for id in spec.rules.iter().flat_map(|rule| &rule.conditions) {
        has_rules[id.index()] = true;
    }
    let names = spec.conditions.iter().map(|condition| condition.name.as_str());
    let conditions: HashMap<&str, bool> = names.zip(has_rules).collect();
    let slip = |rule| {
        lost_bracket(rule, &conditions)
            .or_else(|| bare_name(rule, &conditions, source))
            .or_else(|| code_as_pattern(rule, spec, source))
    };
    spec.rules.iter().filter_map(slip).chain(indented_rule(spec, source)).collect()
}

/// `A,B>x` for `<A,B>x`.
fn lost_bracket(rule: &Rule, conditions: &HashMap<&str, bool>) -> Option<Diagnostic> {
    let (list, _) = rule.text.split_once('>')?;
    list.split(',').all(|name| conditions.contains_key(name)).then(|| {
        let span = Span::new(rule.span.start, rule.span.start + list.len() + 1);
        Diagnostic::lint(Lint::BrokenPrefix, "this prefix has lost its `<`")
            .label(span, "this is matched as text")
            .help(format!("write `<{list}>`, or `\"{list}>\"` if the text is meant"))
    })
}

/// `A"x"` for `<A>"x"`. A keyword may well share its name with a condition, so the name alone is
/// suspect only if the condition has no rules.
fn bare_name(rule: &Rule, conditions: &HashMap<&str, bool>, source: &Source) -> Option<Diagnostic> {
    let (name, rest) = rule.text.split_at(name_length(&rule.text));
    let has_rules = *conditions.get(name)?;
    let is_capital = !name.contains(|c: char| c.is_lowercase());
    let starts_atom = rest.starts_with(['"', '.', '\\', '[', '{', '(']);
    let is_suspect = !has_rules || is_capital && starts_atom;
    (is_suspect && before(rule, source).trim().is_empty()).then(|| {
        let span = Span::new(rule.span.start, rule.span.start + name.len());
        Diagnostic::lint(
            Lint::BrokenPrefix,
            format!("the start condition `{name}` lacks its brackets"),
        )
        .label(span, "this is matched as text")
        .help(format!("write `<{name}>`, or `\"{name}\"` if the text is meant"))
    })
}

/// An indented `foo(x);` or `return x;` after an action that had no braces to hold it.
fn code_as_pattern(rule: &Rule, spec: &Spec, source: &Source) -> Option<Diagnostic> {
    let action = &spec.actions[rule.action?.index()].code.text;
    let is_call = rule.text.ends_with(");") && name_length(&rule.text) > 0 && action.is_empty();
    let is_statement = matches!(rule.text.as_str(), "return" | "let" | "BEGIN")
        && action.ends_with(';')
        && !action.contains(|c| "({".contains(c))
        && !action.starts_with("return")
        && action != ";";
    let indent = before(rule, source);
    (!indent.is_empty() && indent.trim().is_empty() && (is_call || is_statement)).then(|| {
        Diagnostic::lint(Lint::CodeAsPattern, "this looks like code, but is read as a pattern")
            .at(rule.span)
            .help("an action of several lines needs braces, and must start on the line of its pattern")
    })
}

/// Indented code before the first rule that starts as only a pattern would, or that no rule follows.
fn indented_rule(spec: &Spec, source: &Source) -> Option<Diagnostic> {
    let code =
        spec.entry.first().filter(|code| !source.text()[..code.span.start].ends_with("%{"))?;
    let first = code.span_of(&significant(&code.text, spec.language).next()?);
    let is_pattern = source[first].starts_with(['"', '[', '\\', '.', '^']);
    (is_pattern || spec.actions.is_empty()).then(|| {
        Diagnostic::lint(Lint::IndentedRule, "this is read as code, and not as a rule")
            .at(first.start..source.line_around(first.start).end)
            .help("an indented line before the first rule is code, so start rules in column 1")
    })
}

/// What stands before a rule's pattern on its line.
fn before<'s>(rule: &Rule, source: &'s Source) -> &'s str {
    &source[Span::new(source.line_around(rule.span.start).start, rule.span.start)]
}
