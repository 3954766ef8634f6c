//! Writes the state diagram as a Mermaid flowchart, which has circles and double circles.

use crate::workbench::formats::diagram::view::View;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::wording::Wording;

pub fn write(automaton: &Automaton, wording: Wording) -> String {
    let view = View::new(automaton, wording);
    let mut lines = Vec::new();
    for (id, label) in view.starts() {
        let label = if label.is_empty() { " ".to_owned() } else { escape(label) };
        lines.push(format!("start{id}[\"{label}\"] --> s{id}"));
        lines.push(format!("style start{id} fill:none,stroke:none"));
    }
    for (id, node) in view.nodes.iter().enumerate() {
        let rule = node.rule.as_ref().map(|rule| format!("<br>{rule}")).unwrap_or_default();
        let circle = format!("((\"{}{rule}\"))", escape(&node.name));
        lines.push(if node.fill.is_some() {
            format!("s{id}({circle})")
        } else {
            format!("s{id}{circle}")
        });
        lines.extend(node.is_unreachable.then(|| format!("style s{id} stroke-dasharray:4")));
    }
    lines.extend(
        view.arrows.iter().map(|arrow| {
            format!("s{} -->|\"{}\"| s{}", arrow.from, escape(&arrow.label), arrow.to)
        }),
    );
    lines.extend(view.footnotes.iter().map(|footnote| format!("%% {footnote}")));
    format!(
        "flowchart LR\n{}",
        lines.iter().flat_map(|line| ["    ", line, "\n"]).collect::<String>()
    )
}

/// Text in which each sign is given by its number, since Mermaid reads both HTML and Markdown in it.
fn escape(text: &str) -> String {
    let escaped = text.chars().map(|character| match character {
        ' ' | ',' => character.to_string(),
        _ if character.is_alphanumeric() && !"ﬂß".contains(character) => character.to_string(),
        _ => format!("#{};", u32::from(character)),
    });
    escaped.collect()
}
