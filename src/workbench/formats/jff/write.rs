//! Writes a `.jff` file, with coordinates at which JFLAP shows the states apart.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use super::NUMBERED_RANGE;
use crate::automata::StateId;
use crate::workbench::formats::xml;
use crate::workbench::limits::MAX_LISTED_RANGE;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::notation::labels;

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
            let rule = self.rule_label(self.nfa[state].accept);
            text.extend(rule.map(|rule| format!("\t\t\t<label>{}</label>\n", xml::escape(&rule))));
            text.extend((state == self.start()).then_some("\t\t\t<initial/>\n"));
            text.extend(self.is_accepting(state).then_some("\t\t\t<final/>\n"));
            text += "\t\t</state>\n";
        }
        for state in self.states() {
            for edge in self.edges(state) {
                let lambda = edge.lambda.then(|| "<read/>".to_owned());
                for read in edge.symbols.ranges().flat_map(reads).chain(lambda) {
                    text += &transition(state, edge.target, &read);
                }
            }
        }
        text + "\t</automaton>\n</structure>\n"
    }
}

fn transition(from: StateId, to: StateId, read: &str) -> String {
    let (from, to) = (from.index(), to.index());
    format!(
        "\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>\n\t\t\t{read}\n\t\t</transition>\n"
    )
}

/// The `<read>` elements for a range. Symbols are listed where they can be, since JFLAP runs an
/// automaton that has ranges but does not convert it.
fn reads(range: RangeInclusive<char>) -> Vec<String> {
    let (first, last) = (*range.start(), *range.end());
    let is_short = range.clone().nth(MAX_LISTED_RANGE).is_none();
    let texts = if is_short && range.clone().all(xml::can_hold) {
        range.map(String::from).collect()
    } else if labels::is_visible(first) && labels::is_visible(last) {
        vec![format!("[{first}-{last}]")]
    } else {
        vec![format!("{NUMBERED_RANGE}{:X}}}-\\u{{{:X}}}]", u32::from(first), u32::from(last))]
    };
    texts.iter().map(|text| format!("<read>{}</read>", xml::escape(text))).collect()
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
