//! The changes of start condition that an action makes whenever it runs.

use crate::rules::{ConditionId, ModeChange, Switch};
use crate::spec::code::tokens::{significant, Kind, Token};
use crate::spec::model::{Language, Spec};

/// For each rule, the change that it is sure to end with.
pub fn mode_changes(spec: &Spec) -> Vec<Option<ModeChange>> {
    let last = |code| match unconditional(code, spec).pop()? {
        Switch::Begin(next) => Some(ModeChange::To(next)),
        Switch::Push(next) => next.map(ModeChange::To),
        Switch::Pop => Some(ModeChange::Back),
    };
    let changes: Vec<_> = spec.actions.iter().map(|action| last(&action.code.text)).collect();
    spec.rules.iter().map(|rule| changes[rule.action?.index()]).collect()
}

/// The switches that are statements of their own, under no `if`, loop or closure.
pub fn unconditional(code: &str, spec: &Spec) -> Vec<Switch> {
    let tokens: Vec<_> = significant(code, spec.language).collect();
    let words: Vec<_> = tokens.iter().map(|token| token.text).collect();
    let mut switches = Vec::new();
    let mut at = 0;
    while let Some(&word) = words.get(at) {
        at += match word {
            "{" | "}" | ";" => 1,
            "#" if spec.language == Language::C => line_length(&tokens[at..], code),
            "return" | "break" | "continue" | "goto" => {
                switches.extend(switch(&words[at + 1..], spec));
                break;
            }
            _ => {
                switches.extend(switch(&words[at..], spec));
                statement_length(&tokens[at..])
            }
        };
    }
    switches
}

fn switch(words: &[&str], spec: &Spec) -> Option<Switch> {
    match words {
        ["yy", ".", "begin", "(", rest @ ..] | ["BEGIN", "(", rest @ ..] | ["BEGIN", rest @ ..] => {
            argument(rest, spec).map(Switch::Begin)
        }
        ["yy", ".", "push", "(", "yy", ".", "condition", ..]
        | ["yy_push_state", "(", "YY_START" | "YYSTATE", ..] => Some(Switch::Push(None)),
        ["yy", ".", "push", "(", rest @ ..] | ["yy_push_state", "(", rest @ ..] => {
            argument(rest, spec).map(|condition| Switch::Push(Some(condition)))
        }
        ["yy", ".", "pop", "(", ..] | ["yy_pop_state", "(", ..] => Some(Switch::Pop),
        _ => None,
    }
}

/// The condition that an argument names, by its name or, in C, by its number.
fn argument(words: &[&str], spec: &Spec) -> Option<ConditionId> {
    match words {
        ["yy" | "Condition", ":", ":", rest @ ..] | ["r", "#", rest @ ..] => argument(rest, spec),
        [name] | [name, ")" | "," | ";" | "}", ..] => {
            let number = name.parse().ok().filter(|&number| number < spec.conditions.len());
            let named =
                || spec.conditions.iter().position(|c| c.name_in_code(spec.language) == *name);
            number.or_else(named).map(ConditionId::new)
        }
        _ => None,
    }
}

/// How many tokens go up to a `;`, or to the end of a block, that is outside all brackets.
fn statement_length(tokens: &[Token<'_>]) -> usize {
    let mut depth = 0;
    let last = tokens.iter().position(|token| {
        match token.kind {
            Kind::Mark('(' | '[' | '{') => depth += 1,
            Kind::Mark(')' | ']' | '}') => depth -= 1,
            _ => {}
        }
        depth <= 0 && matches!(token.kind, Kind::Mark(';' | '}'))
    });
    last.map_or(tokens.len(), |last| last + 1)
}

/// How many tokens stand on the line of the first.
fn line_length(tokens: &[Token<'_>], code: &str) -> usize {
    let start = tokens[0].start;
    let end = code[start..].find('\n').map_or(code.len(), |length| start + length);
    tokens.partition_point(|token| token.start < end)
}
