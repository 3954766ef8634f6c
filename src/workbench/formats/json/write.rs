//! Writes JSON with a line for each transition or production.

use crate::rules::InputKind;
use crate::workbench::limits::MAX_LISTED_RANGE;
use crate::workbench::model::automaton::{sorted, Automaton};
#[cfg(feature = "cli")]
use crate::workbench::model::grammar::{Grammar, Linearity};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;
#[cfg(feature = "cli")]
use crate::workbench::notation::regex::Syntax;

pub fn automaton(automaton: &Automaton) -> String {
    let name = |state| string(automaton.name(state));
    let mut transitions = Vec::new();
    for state in automaton.states() {
        let edges = automaton.edges(state).into_iter();
        let mut moves: Vec<_> = edges
            .flat_map(|edge| listed(&edge.symbols).into_iter().map(move |on| (on, edge.target)))
            .collect();
        moves.sort();
        let lambdas = sorted(automaton.nfa[state].lambdas.clone()).into_iter();
        let moves = moves.into_iter().map(|(on, to)| (string(&on), to));
        transitions.extend(moves.chain(lambdas.map(|to| ("null".to_owned(), to))).map(
            |(on, to)| {
                format!(r#"{{"from": {}, "symbol": {on}, "to": {}}}"#, name(state), name(to))
            },
        ));
    }
    let mut fields = vec![
        ("type", string("automaton")),
        ("alphabet", row(listed(&automaton.legend.alphabet).iter().map(|on| string(on)))),
        ("states", row(automaton.states().map(name))),
        ("start", name(automaton.start())),
        ("accepting", row(automaton.accepting().map(name))),
        ("transitions", column(transitions)),
    ];
    if automaton.legend.marks_unreachable {
        let marked = automaton.states().zip(automaton.marked_unreachable());
        fields.push(("unreachable", row(marked.filter(|pair| pair.1).map(|pair| name(pair.0)))));
    }
    if !automaton.legend.rules.is_empty() {
        let rules = automaton.legend.rules.iter().enumerate().map(|(index, pattern)| {
            let wins = |&state: &_| {
                automaton.winner(&[state]).is_some_and(|won| won.rule.index() == index)
            };
            let states = row(automaton.accepting().filter(wins).map(name));
            format!(r#"{{"pattern": {}, "states": {states}}}"#, string(pattern))
        });
        fields.push(("rules", column(rules.collect())));
    }
    if !automaton.legend.starts.is_empty() {
        let starts = automaton.legend.starts.iter().zip(&automaton.nfa.starts);
        let starts = starts.map(|(condition, &state)| {
            format!(r#"{{"condition": {}, "state": {}}}"#, string(condition), name(state))
        });
        fields.push(("starts", column(starts.collect())));
    }
    object(&fields)
}

#[cfg(feature = "cli")]
pub fn grammar(grammar: &Grammar) -> String {
    let name = |id| string(grammar.name(id));
    let productions = grammar.productions().map(|(left, right)| {
        let terminals = row(right.terminals.iter().map(|set| string(&whole(set))));
        let nonterminal = right.nonterminal.map_or("null".to_owned(), name);
        format!(
            r#"{{"left": {}, "terminals": {terminals}, "nonterminal": {nonterminal}}}"#,
            name(left)
        )
    });
    let linearity = if grammar.linearity == Linearity::Right { "right" } else { "left" };
    object(&[
        ("type", string("grammar")),
        ("linearity", string(linearity)),
        ("nonterminals", row(grammar.ids().map(name))),
        ("start", string(&grammar.nonterminals[0].name)),
        ("productions", column(productions.collect())),
    ])
}

#[cfg(feature = "cli")]
pub fn regex(text: &str, syntax: Syntax) -> String {
    object(&[("type", string("regex")), ("syntax", string(syntax.name())), ("regex", string(text))])
}

/// A string that may also stand in HTML and XML as it is, and that shows all its characters.
pub fn string(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            _ if character == ' '
                || (labels::is_visible(character) && !"<>&".contains(character)) =>
            {
                quoted.push(character)
            }
            _ => quoted.extend(
                character.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")),
            ),
        }
    }
    quoted + "\""
}

/// Each symbol, or one class if they are many.
fn listed(symbols: &Symbols) -> Vec<String> {
    match symbols.len() {
        ..=MAX_LISTED_RANGE => symbols.iter().map(String::from).collect(),
        _ => vec![whole(symbols)],
    }
}

fn whole(symbols: &Symbols) -> String {
    symbols.only().map_or_else(|| labels::class(symbols, InputKind::Text), String::from)
}

fn row(values: impl Iterator<Item = String>) -> String {
    format!("[{}]", values.collect::<Vec<_>>().join(", "))
}

fn column(values: Vec<String>) -> String {
    match values.is_empty() {
        true => "[]".to_owned(),
        false => format!("[\n    {}\n  ]", values.join(",\n    ")),
    }
}

fn object(fields: &[(&str, String)]) -> String {
    let lines: Vec<_> = fields.iter().map(|(key, value)| format!("  \"{key}\": {value}")).collect();
    format!("{{\n{}\n}}\n", lines.join(",\n"))
}
