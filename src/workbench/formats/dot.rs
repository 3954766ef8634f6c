//! The state diagram, in Graphviz's DOT language.

use std::collections::BTreeSet;

use crate::automata::{Accept, StateId};
use crate::workbench::model::automaton::{sorted, Automaton};

const PREAMBLE: &str = r##"digraph automaton {
    graph [rankdir=LR, fontname="Helvetica", fontsize=14, nodesep=0.35, ranksep=0.4, pad=0.2];
    node [shape=circle, fontname="Helvetica", fontsize=16, margin=0.03, width=0.55, penwidth=1.3, style=filled, fillcolor="#f4f6f8"];
    edge [fontname="Helvetica", fontsize=16, arrowsize=0.8, penwidth=1.1];
"##;

/// Pale fills for accepting states, one for each rule in turn.
const FILLS: [&str; 6] = ["#cfe5ff", "#ffe3b3", "#cdeccd", "#f5d0e0", "#e0d6f7", "#f7f3b5"];

/// The legend shows this many characters of a rule, and then an ellipsis.
const MAX_RULE_LENGTH: usize = 70;

impl Automaton {
    /// The state diagram in Graphviz's DOT language. For a spec, each accepting state names its
    /// rule, and a legend lists their patterns.
    pub fn to_dot(&self) -> String {
        let mut statements = Vec::from_iter(legend(self));
        for start in sorted(self.nfa.starts.clone()) {
            let (id, label) = (start.index(), quoted(&self.start_label(start)));
            statements
                .push(format!("start{id} [shape=none, style=solid, width=0, label=\"{label}\"]"));
            statements.push(format!("start{id} -> {id}"));
        }
        statements.extend(self.states().map(|state| node(self, state)));
        for state in self.states() {
            statements.extend(self.edges(state).iter().map(|edge| {
                let (from, to) = (state.index(), edge.target.index());
                format!("{from} -> {to} [label=\"{}\"]", quoted(&self.edge_label(edge)))
            }));
        }
        let body: String = statements.iter().flat_map(|line| ["    ", line, ";\n"]).collect();
        format!("{PREAMBLE}{body}}}\n")
    }
}

fn node(automaton: &Automaton, state: StateId) -> String {
    let (id, mut label) = (state.index(), quoted(automaton.name(state)));
    let Some(accept) = automaton.nfa[state].accept else {
        return format!("{id} [label=\"{label}\"]");
    };
    let mut style =
        format!("shape=doublecircle, fillcolor=\"{}\"", FILLS[accept.rule.index() % FILLS.len()]);
    if !automaton.legend.rules.is_empty() {
        label += &format!("\\nrule {}", accept.rule.index() + 1);
        style += ", fontsize=12, margin=0";
    }
    format!("{id} [label=\"{label}\", {style}]")
}

/// The rules that some state accepts, one to a line below the diagram.
fn legend(automaton: &Automaton) -> Option<String> {
    let accepts: BTreeSet<Accept> = automaton.nfa.states.iter().filter_map(|s| s.accept).collect();
    let rules = accepts.into_iter().filter_map(|accept| automaton.rule_label(Some(accept)));
    let lines = rules.map(|rule| match rule.char_indices().nth(MAX_RULE_LENGTH) {
        Some((cut, _)) => quoted(&rule[..cut]) + "…\\l",
        None => quoted(&rule) + "\\l",
    });
    let text: String = lines.collect();
    (!text.is_empty()).then(|| format!("graph [labeljust=l, label=\"\\l{text}\"]"))
}

/// Text for the inside of a string, in which Graphviz reads both escapes and HTML's entities.
fn quoted(text: &str) -> String {
    text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
}
