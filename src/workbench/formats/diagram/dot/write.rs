//! Writes the state diagram for Graphviz.

use crate::workbench::formats::diagram::view::{Node, View};
use crate::workbench::model::automaton::Automaton;
use crate::workbench::wording::Wording;

const PREAMBLE: &str = r##"digraph automaton {
    graph [rankdir=LR, fontname="Helvetica", fontsize=14, nodesep=0.35, ranksep=0.4, pad=0.2];
    node [shape=circle, fontname="Helvetica", fontsize=16, margin=0.03, width=0.55, penwidth=1.3, style=filled, fillcolor="#f4f6f8"];
    edge [fontname="Helvetica", fontsize=16, arrowsize=0.8, penwidth=1.1];
"##;

impl Automaton {
    /// The state diagram in Graphviz's DOT language. For a spec, each accepting state names its
    /// rule, and a legend lists their patterns.
    pub fn to_dot(&self) -> String {
        write(self, Wording::default())
    }
}

pub fn write(automaton: &Automaton, wording: Wording) -> String {
    let view = View::new(automaton, wording);
    let legend: String = view.legend.iter().map(|rule| quoted(rule) + "\\l").collect();
    let legend =
        (!legend.is_empty()).then(|| format!("graph [labeljust=l, label=\"\\l{legend}\"]"));
    let mut statements = Vec::from_iter(legend);
    for (id, label) in view.starts() {
        let label = quoted(label);
        statements.push(format!("start{id} [shape=none, style=solid, width=0, label=\"{label}\"]"));
        statements.push(format!("start{id} -> {id}"));
    }
    statements.extend(view.nodes.iter().enumerate().map(|(id, node)| state(id, node)));
    statements.extend(view.arrows.iter().map(|arrow| {
        format!("{} -> {} [label=\"{}\"]", arrow.from, arrow.to, quoted(&arrow.label))
    }));
    let body: String = statements.iter().flat_map(|line| ["    ", line, ";\n"]).collect();
    let footnotes: String =
        view.footnotes.iter().flat_map(|line| ["    // ", line, "\n"]).collect();
    format!("{PREAMBLE}{body}{footnotes}}}\n")
}

fn state(id: usize, node: &Node) -> String {
    let (mut label, mut style) = (quoted(&node.name), String::new());
    style.extend(node.fill.map(|fill| format!(", shape=doublecircle, fillcolor=\"{fill}\"")));
    if let Some(rule) = &node.rule {
        label += &format!("\\n{rule}");
        style += ", fontsize=12, margin=0";
    }
    style.extend(node.is_unreachable.then_some(", style=dashed"));
    format!("{id} [label=\"{label}\"{style}]")
}

/// Text for the inside of a string, in which Graphviz reads both escapes and HTML's entities.
fn quoted(text: &str) -> String {
    text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
}
