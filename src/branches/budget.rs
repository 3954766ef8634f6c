//! Picks the states that become code. Their number is bounded, and so is the time to compile them.
//!
//! Nothing is known about the input, so each fork is taken to share its tokens evenly among its
//! targets. The states that get the largest shares come first.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::edges::Edges;
use super::fork::Fork;
use super::words::{self, WordTables};
use crate::engine::machine::State;
use crate::id::place_in;

/// How many arms all forks may have together. A lexer for C has about a third of that.
pub const MAX_ARMS: usize = 400;

/// For how many start conditions keywords are looked for.
const MAX_WORD_STARTS: usize = 4;

/// The share of the initial condition. The others have as much between them.
const WHOLE: u64 = 1 << 60;

/// The fork on the first byte in some start conditions.
pub struct Root {
    pub conditions: Vec<usize>,
    pub fork: Fork,
}

#[derive(Default)]
pub struct Forks {
    pub roots: Vec<Root>,
    pub of_state: FxHashMap<State, Fork>,
    pub words: Vec<WordTables>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Candidate {
    State(State),
    /// The start conditions that have the same start states. The first to be declared comes first.
    Start(std::cmp::Reverse<Vec<usize>>),
}

impl Forks {
    pub fn choose(edges: &Edges<'_>) -> Forks {
        let (mut forks, mut arms, mut waiting) = (Forks::default(), 0, starts(edges));
        while let Some((share, candidate)) = waiting.pop().filter(|_| arms < MAX_ARMS) {
            let fork = match candidate {
                Candidate::Start(conditions) => forks.add_root(edges, conditions.0),
                Candidate::State(state) if forks.of_state.contains_key(&state) => continue,
                Candidate::State(state) => {
                    forks.of_state.entry(state).or_insert(Fork::of_state(edges, state))
                }
            };
            arms += fork.arms.len();
            let targets: Vec<_> = fork.targets().filter(|&state| !edges.is_final(state)).collect();
            let share = share / targets.len().max(1) as u64;
            waiting.extend(targets.into_iter().map(|state| (share, Candidate::State(state))));
        }
        forks.roots.sort_by_key(|root| root.conditions[0]);
        forks
    }

    fn add_root(&mut self, edges: &Edges<'_>, conditions: Vec<usize>) -> &Fork {
        let starts = edges.starts(conditions[0]);
        let found = (self.roots.len() < MAX_WORD_STARTS).then(|| words::find(edges, starts[0]));
        let table = found.flatten().map(|found| place_in(&mut self.words, found));
        let fork = Fork::of_start(edges, &starts, table.map(|table| (table, &self.words[table])));
        self.roots.push(Root { conditions, fork });
        &self.roots[self.roots.len() - 1].fork
    }
}

fn starts(edges: &Edges<'_>) -> BinaryHeap<(u64, Candidate)> {
    let mut alike = FxHashMap::<_, Vec<_>>::default();
    for condition in 0..edges.tables.condition_count {
        alike.entry(edges.starts(condition)).or_default().push(condition);
    }
    let others = alike.len() as u64 - 1;
    let candidate = |conditions: Vec<usize>| {
        let share = if conditions[0] == 0 { WHOLE } else { WHOLE / others };
        (share, Candidate::Start(std::cmp::Reverse(conditions)))
    };
    alike.into_values().map(candidate).collect()
}
