//! Writes a `.jff` file, with coordinates at which JFLAP shows the states apart.

use std::collections::VecDeque;

use super::label;
use crate::automata::StateId;
#[cfg(feature = "cli")]
use crate::diagnostic::Diagnostic;
use crate::workbench::formats::xml;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::wording::Wording;

/// The distance between neighbouring states, in JFLAP's pixels.
const SPACING: usize = 120;

impl Automaton {
    /// The text of a JFLAP file.
    pub fn to_jff(&self) -> String {
        let mut text = String::from(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n",
        );
        for (state, (x, y)) in self.states().zip(positions(self)) {
            let name = xml::escape(self.name(state));
            text += &format!("\t\t<state id=\"{}\" name=\"{name}\">\n", state.index());
            text += &format!("\t\t\t<x>{x}.0</x>\n\t\t\t<y>{y}.0</y>\n");
            let rule = self.rule_label(self.nfa[state].accept, Wording::default());
            text.extend(rule.map(|rule| format!("\t\t\t<label>{}</label>\n", xml::escape(&rule))));
            text.extend((state == self.start()).then_some("\t\t\t<initial/>\n"));
            text.extend(self.is_accepting(state).then_some("\t\t\t<final/>\n"));
            text += "\t\t</state>\n";
        }
        for state in self.states() {
            for edge in self.edges(state) {
                let lambda = edge.lambda.then(|| "<read/>".to_owned());
                let reads = edge.symbols.ranges().flat_map(label::texts);
                let reads = reads.map(|text| format!("<read>{}</read>", xml::escape(&text)));
                for read in reads.chain(lambda) {
                    text += &transition(state, edge.target, &read);
                }
            }
        }
        text + "\t</automaton>\n</structure>\n"
    }
}

/// The warning for an automaton whose file has a range, unless JFLAP runs it as it is meant and the
/// user has given an alphabet already.
#[cfg(feature = "cli")]
pub fn range_warning(automaton: &Automaton, has_alphabet: bool) -> Option<Diagnostic> {
    let edges = automaton.states().flat_map(|state| automaton.edges(state));
    let texts = edges.flat_map(|edge| Vec::from_iter(edge.symbols.ranges().flat_map(label::texts)));
    let ranges: Vec<_> = texts.filter(|text| text.starts_with('[')).collect();
    let message = match ranges.iter().find(|range| !label::suits_jflap(range)) {
        Some(range) => {
            format!("JFLAP will misread the range `{range}`, which only lexgen reads back")
        }
        None if has_alphabet => return None,
        None => format!(
            "JFLAP can run an automaton with the range `{}`, but not convert it",
            ranges.first()?
        ),
    };
    Some(Diagnostic::warning(message).help(
        "name the symbols that matter with `--alphabet`, and each gets a transition of its own",
    ))
}

fn transition(from: StateId, to: StateId, read: &str) -> String {
    let (from, to) = (from.index(), to.index());
    format!(
        "\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>\n\t\t\t{read}\n\t\t</transition>\n"
    )
}

/// A column for each distance from the start. Every other one is set lower, so that an edge that
/// skips a column does not run through a state.
fn positions(automaton: &Automaton) -> Vec<(usize, usize)> {
    let mut columns = vec![None; automaton.state_count()];
    let mut queue = VecDeque::from([(automaton.start(), 0)]);
    while let Some((state, column)) = queue.pop_front() {
        if columns[state.index()].is_none() {
            columns[state.index()] = Some(column);
            queue.extend(automaton.edges(state).iter().map(|edge| (edge.target, column + 1)));
        }
    }
    let mut heights = vec![0; columns.len()];
    let positions = columns.into_iter().map(|column| {
        let column = column.unwrap_or(0);
        heights[column] += SPACING;
        ((column + 1) * SPACING, heights[column] + column % 2 * SPACING / 2)
    });
    positions.collect()
}
