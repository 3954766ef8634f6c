//! All that a diagram shows, as text that is not yet escaped for any format.

use std::collections::BTreeSet;

use crate::automata::Accept;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::notation::captions::Captions;
use crate::workbench::wording::{Phrase, Wording};

/// The fill of a state that does not accept.
pub const PLAIN_FILL: &str = "#f4f6f8";

/// Pale fills for accepting states, one for each rule in turn.
const FILLS: [&str; 6] = ["#cfe5ff", "#ffe3b3", "#cdeccd", "#f5d0e0", "#e0d6f7", "#f7f3b5"];

/// The legend shows this many characters of a rule, and then an ellipsis.
const MAX_RULE_LENGTH: usize = 70;

pub struct View {
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    /// In a spec, the rules that some state accepts.
    pub legend: Vec<String>,
    /// The classes that labels cut short.
    pub footnotes: Vec<String>,
}

pub struct Node {
    pub name: String,
    /// For a start, what stands at its arrow: the start conditions of a spec, or nothing.
    pub start: Option<String>,
    /// For an accepting state, its colour.
    pub fill: Option<&'static str>,
    /// In a spec, the rule that it accepts, as `rule 2`.
    pub rule: Option<String>,
    pub is_unreachable: bool,
}

/// An edge, between two places among the nodes.
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

impl View {
    pub fn new(automaton: &Automaton, wording: Wording) -> View {
        let nodes = automaton.states().zip(automaton.marked_unreachable()).map(
            |(state, is_unreachable)| {
                let rule = automaton.nfa[state].accept.map(|accept| accept.rule.index());
                let has_rules = !automaton.legend.rules.is_empty();
                Node {
                    name: automaton.name(state).to_owned(),
                    start: automaton
                        .nfa
                        .starts
                        .contains(&state)
                        .then(|| automaton.start_label(state)),
                    fill: rule.map(|rule| FILLS[rule % FILLS.len()]),
                    rule: rule
                        .filter(|_| has_rules)
                        .map(|rule| wording.say(Phrase::Rule(rule + 1))),
                    is_unreachable,
                }
            },
        );
        let mut captions = Captions::new(automaton, wording, true);
        let mut arrows = Vec::new();
        for state in automaton.states() {
            arrows.extend(automaton.edges(state).iter().map(|edge| Arrow {
                from: state.index(),
                to: edge.target.index(),
                label: captions.edge(edge, |_| false),
            }));
        }
        let accepts: BTreeSet<Accept> =
            automaton.nfa.states.iter().filter_map(|s| s.accept).collect();
        let rules =
            accepts.into_iter().filter_map(|accept| automaton.rule_label(Some(accept), wording));
        let legend = rules.map(|rule| match rule.char_indices().nth(MAX_RULE_LENGTH) {
            Some((cut, _)) => format!("{}…", &rule[..cut]),
            None => rule,
        });
        View {
            nodes: nodes.collect(),
            arrows,
            legend: legend.collect(),
            footnotes: captions.footnotes,
        }
    }

    /// Each start, with what stands at its arrow.
    pub fn starts(&self) -> impl Iterator<Item = (usize, &str)> {
        self.nodes.iter().enumerate().filter_map(|(id, node)| Some((id, node.start.as_deref()?)))
    }
}
