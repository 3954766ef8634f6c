//! Start conditions that the lexer can never get into.

use std::collections::HashMap;

use crate::diagnostic::{Diagnostic, Lint};
use crate::spec::code::tokens::significant;
use crate::spec::model::{ActionId, Code, Language, Spec};

/// A warning for each condition that no code names, or only the actions of such conditions.
pub fn never(spec: &Spec) -> Vec<Diagnostic> {
    let names = spec.conditions.iter().map(|condition| condition.name_in_code(spec.language));
    let by_name: HashMap<String, usize> = names.zip(0..).collect();
    let mut actions: Vec<Vec<ActionId>> =
        spec.conditions.iter().map(|condition| Vec::from_iter(condition.at_end)).collect();
    for rule in &spec.rules {
        rule.conditions.iter().for_each(|id| actions[id.index()].extend(rule.action));
    }

    let mut is_entered = vec![false; spec.conditions.len()];
    let mut is_read = vec![false; spec.actions.len()];
    let mut pending = vec![0];
    pending.extend(spec.shared_code().flat_map(|code| named(code, spec.language, &by_name)));
    while let Some(condition) = pending.pop() {
        if std::mem::replace(&mut is_entered[condition], true) {
            continue;
        }
        for action in &actions[condition] {
            if !std::mem::replace(&mut is_read[action.index()], true) {
                pending.extend(named(&spec.actions[action.index()].code, spec.language, &by_name));
            }
        }
    }

    let unused = spec.conditions.iter().zip(is_entered).filter(|(_, is_entered)| !is_entered);
    let warnings = unused.filter_map(|(condition, _)| {
        let name = condition.name_in_code(spec.language);
        let call = match spec.language {
            Language::Rust => format!("yy.begin({name})"),
            Language::C => format!("BEGIN({name})"),
        };
        let message = format!("the start condition `{}` is never entered", condition.name);
        Some(Diagnostic::lint(Lint::UnusedCondition, message).at(condition.span?).help(format!(
            "enter it with `{call}`; if a parser does that, write `%option allow=\"unused-condition\"`"
        )))
    });
    warnings.collect()
}

/// The conditions that a piece of code might enter: all that it names, other than as a member of
/// another type, as in `Token::STRING`, or in a comparison.
fn named(code: &Code, language: Language, by_name: &HashMap<String, usize>) -> Vec<usize> {
    let mut before = [""; 3];
    let found = significant(&code.text, language).filter_map(|token| {
        let is_another_use = match before {
            [owner, ":", ":"] => !matches!(owner, "Condition" | "yy" | "super" | "self" | "crate"),
            [_, "=" | "!", "="] => true,
            _ => false,
        };
        let is_begun = matches!(before, [.., "BEGIN"] | [_, "BEGIN", "("]);
        let by_number = || token.text.parse().ok().filter(|&n| is_begun && n < by_name.len());
        before = [before[1], before[2], token.text];
        by_name.get(token.text).copied().filter(|_| !is_another_use).or_else(by_number)
    });
    found.collect()
}
