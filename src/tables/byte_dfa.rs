//! Byte classes: the DFA with one column for all bytes that no state tells apart.

use rustc_hash::FxHashMap;

use crate::automata::dfa::Dfa;
use crate::automata::{Accept, When};

/// The engine's number for the dead state.
pub const DEAD: u32 = 0;

/// A DFA over byte classes, whose states are the plain numbers that go into the tables.
pub struct ByteDfa {
    pub class_of: [u8; 256],
    /// For each class, the target of each state.
    pub columns: Vec<Vec<u32>>,
    pub accepts: Vec<Vec<Accept>>,
    /// As in [`Dfa::starts`].
    pub starts: Vec<u32>,
}

/// The start states as the engine lists them.
pub struct ListedStarts {
    pub states: Vec<u32>,
    /// Whether they depend on the byte before. If not, each condition has only one.
    pub looks_behind: bool,
}

impl ByteDfa {
    pub fn new(dfa: &Dfa) -> ByteDfa {
        let width = dfa.alphabet.column(u8::MAX.into()).index() + 1;
        let mut columns = vec![Vec::with_capacity(dfa.state_count()); width];
        for state in dfa.states() {
            let (row, mut index) = (dfa.row(state), 0);
            for column in &mut columns {
                column.push(row[index].index() as u32);
                index += 1;
            }
        }

        let mut classes = FxHashMap::default();
        let mut distinct = Vec::new();
        let class_of_column: Vec<u8> = (columns.iter())
            .map(|column| {
                *classes.entry(column).or_insert_with(|| {
                    distinct.push(column.clone());
                    (distinct.len() - 1) as u8
                })
            })
            .collect();
        ByteDfa {
            class_of: std::array::from_fn(|b| {
                class_of_column[dfa.alphabet.column(b as u32).index()]
            }),
            columns: distinct,
            accepts: dfa.accepts.clone(),
            starts: dfa.starts.iter().map(|start| start.index() as u32).collect(),
        }
    }

    pub fn state_count(&self) -> usize {
        self.accepts.len()
    }

    pub fn step(&self, state: usize, byte: u8) -> usize {
        self.columns[self.class_of[byte as usize] as usize][state] as usize
    }

    /// For each state, the states that lead to it. The dead state's list is empty, and a source may
    /// be listed more than once.
    pub fn sources(&self) -> Vec<Vec<usize>> {
        let mut sources = vec![Vec::new(); self.state_count()];
        let mut last_target = vec![DEAD; self.state_count()];
        for column in &self.columns {
            for (source, &target) in column.iter().enumerate() {
                if target != DEAD && last_target[source] != target {
                    last_target[source] = target;
                    sources[target as usize].push(source);
                }
            }
        }
        sources
    }

    /// Renumbers the states so that those with no way out come first, and returns how many they are.
    pub fn put_closed_first(&mut self) -> usize {
        // A state that waits to see whether the input ends has that as its way out.
        let is_closed = |&state: &usize| {
            self.columns.iter().all(|targets| targets[state] == DEAD)
                && self.accepts[state].iter().all(|accept| accept.when != When::AtEnd)
        };
        let (closed, open): (Vec<_>, Vec<_>) = (0..self.state_count()).partition(is_closed);
        self.reorder(&[&closed[..], &open].concat());
        closed.len()
    }

    /// Renumbers the states so that they stand in this order, which starts with the dead one.
    fn reorder(&mut self, order: &[usize]) {
        let mut renamed = vec![DEAD; order.len()];
        for (new, &old) in order.iter().enumerate() {
            renamed[old] = new as u32;
        }
        let renamed = renamed.as_slice();
        for column in &mut self.columns {
            let old_column = column.as_slice();
            *column = order.iter().map(|&old| renamed[old_column[old] as usize]).collect();
        }
        self.accepts = order.iter().map(|&old| std::mem::take(&mut self.accepts[old])).collect();
        self.starts.iter_mut().for_each(|start| *start = renamed[*start as usize]);
    }

    pub fn listed_starts(&self) -> ListedStarts {
        let conditions = self.starts.chunks(crate::regex::Neighbour::ALL.len());
        if conditions.clone().all(|starts| starts.iter().all(|&start| start == starts[0])) {
            ListedStarts {
                states: conditions.map(|starts| starts[0]).collect(),
                looks_behind: false,
            }
        } else {
            ListedStarts { states: self.starts.clone(), looks_behind: true }
        }
    }
}
