//! Reads a Mermaid flowchart or state diagram.

use std::collections::HashMap;

use crate::diagnostic::{Diagnostic, Source};
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::draft::Draft;
use crate::workbench::formats::label::Footnotes;
use crate::workbench::formats::xml;
use crate::workbench::model::automaton::Automaton;

/// The words that open a line which says nothing about states or moves.
const IDLE: [&str; 9] = [
    "flowchart",
    "graph",
    "stateDiagram",
    "stateDiagram-v2",
    "direction",
    "style",
    "class",
    "classDef",
    "linkStyle",
];

/// In a state diagram, what the start comes from and what accepting states go to.
const OUTSIDE: &str = "[*]";

/// A node as one line has it.
struct Mention<'s> {
    id: &'s str,
    text: Option<String>,
    is_double: bool,
}

pub fn is_diagram(text: &str) -> bool {
    let first =
        text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with("%%"));
    match first.unwrap_or_default().trim_end_matches(';').split_whitespace().collect::<Vec<_>>()[..]
    {
        ["stateDiagram" | "stateDiagram-v2"] => true,
        ["flowchart" | "graph", direction] => ["LR", "RL", "TD", "TB", "BT"].contains(&direction),
        _ => false,
    }
}

pub fn read(source: &Source) -> Result<Automaton, Diagnostic> {
    let (mut mentions, mut edges) = (Vec::new(), Vec::new());
    for line in Cursor::lines(source) {
        let (mut line, span) = (line.trimmed(), line.trimmed().span());
        let first = line.rest().split(' ').next().unwrap_or_default();
        if first.is_empty() || first.starts_with("%%") || IDLE.contains(&first) {
            continue;
        }
        let fault = || {
            Diagnostic::error("expected a node or an edge")
                .at(span)
                .help("an edge looks like `p -->|a| q`")
        };
        let from = mention(&mut line).ok_or_else(fault)?;
        if !line.rest().trim_end_matches(';').is_empty() {
            let (label, to) = arrow(&mut line).ok_or_else(fault)?;
            edges.push(([from.id, to.id], label, span));
            mentions.extend([from, to]);
        } else {
            mentions.push(from);
        }
    }

    // In a flowchart the start's arrow is one without a label, from a node that no edge enters.
    let mut outside: HashMap<_, _> =
        edges.iter().filter(|edge| edge.1.is_empty()).map(|edge| (edge.0[0], "")).collect();
    for ([from, to], label, _) in &edges {
        outside.remove(to);
        outside.remove(if label.is_empty() { to } else { from });
    }
    outside.insert(OUTSIDE, "");
    let (mut draft, footnotes) = (Draft::default(), Footnotes::of(source));
    // Those that are declared come first, in that order.
    mentions.sort_by_key(|mention| mention.text.is_none());
    for Mention { id, text, is_double } in &mentions {
        let text = text.as_deref();
        match outside.get_mut(id) {
            Some(conditions) => *conditions = text.unwrap_or(conditions),
            None => {
                let state = draft.state(id);
                draft.rename(state, text.unwrap_or_default());
                if *is_double {
                    draft.accept(state);
                }
            }
        }
    }
    for (ends, label, span) in &edges {
        match (draft.find(ends[0]), draft.find(ends[1])) {
            (None, Some(start)) => draft.start(start, outside[ends[0]]),
            (Some(end), None) => draft.accept(end),
            _ => draft.edge(*ends, label, &footnotes, *span)?,
        }
    }
    draft.finish("draw an arrow to it that has no label: `start[ ] --> q0`")
}

/// Reads a node, such as `p`, `p(("name"))` or `[*]`.
fn mention<'s>(line: &mut Cursor<'s>) -> Option<Mention<'s>> {
    line.skip_blanks();
    let id = match line.rest().starts_with(OUTSIDE) {
        true => line.take(OUTSIDE.len()).rest(),
        false => line.take_while(|next| next.is_alphanumeric() || next == '_').rest(),
    };
    let open = line.take_while(|next| "([".contains(next)).rest();
    let text = (!open.is_empty()).then(|| text(line, &[')', ']']));
    line.take_while(|next| ")]".contains(next));
    if line.rest().starts_with(":::") {
        line.take_while(|next| !next.is_whitespace());
    }
    line.skip_blanks();
    (!id.is_empty()).then_some(Mention { id, text, is_double: open == "(((" })
}

/// Reads `-->|a| q`, `-- a --> q` or `--> q : a`.
fn arrow<'s>(line: &mut Cursor<'s>) -> Option<(String, Mention<'s>)> {
    line.rest().starts_with("--").then(|| line.take(2))?;
    let head =
        line.rest().find("-->").filter(|_| !line.rest().trim_start_matches('-').starts_with('>'));
    let mut label = text(&mut line.take(head.unwrap_or(0)).trimmed(), &[]);
    line.take_while(|next| next == '-');
    line.eat('>').then(|| line.skip_blanks())?;
    if line.eat('|') {
        label = text(line, &['|']);
        line.bump();
    }
    let to = mention(line)?;
    if line.eat(':') {
        label = text(line, &[]);
    }
    line.rest().trim_end_matches(';').is_empty().then_some((label, to))
}

/// The first line of a text that is in quotes, or else goes up to one of the `ends`.
fn text(line: &mut Cursor, ends: &[char]) -> String {
    let is_quoted = line.eat('"');
    let text = line.take_while(|next| if is_quoted { next != '"' } else { !ends.contains(&next) });
    line.eat('"');
    let first = text.rest().split("<br").next().unwrap_or_default().trim();
    let pieces = first.split_inclusive(';').map(|piece| match piece.rsplit_once('#') {
        Some((before, code)) if code.ends_with(';') => {
            let hash =
                if code.starts_with(|first: char| first.is_ascii_digit()) { "#" } else { "" };
            before.to_owned() + &xml::unescape(&format!("&{hash}{code}"))
        }
        _ => piece.to_owned(),
    });
    pieces.collect()
}
