//! The columns in which a reader sees an alphabet.

use std::collections::{HashMap, HashSet};

use super::automaton::Automaton;
use super::symbols::Symbols;
use crate::automata::alphabet::Alphabet;

/// An alphabet of up to this many symbols has a column for each, as in a textbook.
const MAX_SINGLE: usize = 8;

/// The columns of an automaton's table.
pub fn of(automaton: &Automaton) -> Vec<Symbols> {
    let edges = automaton.states().flat_map(|state| automaton.edges(state));
    divide(&automaton.legend.alphabet, edges.map(|edge| edge.symbols))
}

/// Divides an alphabet so that each label is a whole number of columns. They come in the order of
/// their first symbols.
pub fn divide(alphabet: &Symbols, labels: impl IntoIterator<Item = Symbols>) -> Vec<Symbols> {
    if alphabet.len() <= MAX_SINGLE {
        return alphabet.iter().map(Symbols::one).collect();
    }
    let labels: HashSet<Symbols> = labels.into_iter().collect();
    let runs = Alphabet::splitting(labels.iter().chain([alphabet]).flat_map(Symbols::numbers));

    // Each label moves the runs that it covers out of their groups and into new ones.
    let mut group_of = vec![0; runs.width()];
    let mut groups = 0;
    for label in &labels {
        let mut successors = HashMap::new();
        for range in label.numbers() {
            let covered = runs.column(*range.start()).index()..=runs.column(*range.end()).index();
            for group in &mut group_of[covered] {
                *group = *successors.entry(*group).or_insert_with(|| {
                    groups += 1;
                    groups
                });
            }
        }
    }

    let mut members: HashMap<usize, Vec<_>> = HashMap::new();
    for (run, group) in runs.columns().zip(group_of) {
        let symbols = Symbols::from_numbers([runs.symbols(run)]);
        if symbols.first().is_some_and(|first| alphabet.contains(first)) {
            members.entry(group).or_default().extend(symbols.ranges());
        }
    }
    let mut columns: Vec<_> = members.into_values().map(Symbols::new).collect();
    columns.sort_by_key(Symbols::first);
    columns
}

/// A symbol that stands for its whole column.
pub fn sample(column: &Symbols) -> char {
    column.first().expect("no column is empty")
}
