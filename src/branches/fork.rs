//! What one state does with the next byte.

use std::cmp::Reverse;

use super::edges::{Counts, Edge, Edges};
use super::runs::{self, Length};
use super::words::WordTables;
use crate::engine::machine::{State, DEAD};
use crate::tables::outcomes::Verdict;
use crate::tables::RunSet;

/// Of the states that a table may give, how many have branches.
const MAX_TARGETS: usize = 4;

#[derive(Clone)]
pub struct Fork {
    /// The bytes that are skipped first.
    pub run: Option<(RunSet, Length)>,
    /// In the order of their tests. The last takes all other bytes.
    pub arms: Vec<Arm>,
    /// Whether the first is worth a test of its own, however many there are.
    pub has_likely_arm: bool,
}

#[derive(Clone)]
pub struct Arm {
    pub bytes: Vec<u8>,
    /// The match that ends before such a byte, unless it is sure to be beaten.
    pub verdict: Option<Verdict>,
    pub step: Step,
}

/// Where a step has several targets a table gives the state, and only those listed have branches.
#[derive(Clone, PartialEq, Eq)]
pub enum Step {
    /// The automaton is stuck.
    Stop,
    /// The byte leads to this state.
    Byte(State),
    /// It starts a character of several bytes, which is read from the state `from`.
    Character { from: State, targets: Vec<State> },
    /// It starts a name or a keyword of this table. The first target is the state of a name that goes
    /// on, and the others lie one byte beyond a keyword.
    Word { table: usize, targets: Vec<State> },
    /// Where it leads depends on the byte before the token.
    Behind { targets: Vec<State> },
}

impl Step {
    pub fn targets(&self) -> &[State] {
        match self {
            Step::Stop => &[],
            Step::Byte(target) => std::slice::from_ref(target),
            Step::Character { targets, .. }
            | Step::Word { targets, .. }
            | Step::Behind { targets } => targets,
        }
    }
}

impl Fork {
    /// The fork of a state within a token.
    pub fn of_state(edges: &Edges<'_>, state: State) -> Fork {
        let run = runs::find(edges, state);
        let is_member = |byte: u8| run.as_ref().is_some_and(|run| run.contains(byte));
        let bytes = edges.first_bytes().filter(|&byte| !is_member(byte));
        let arms = sort(edges, state, bytes.map(|byte| (byte, edges.edge(state, byte))));
        let has_characters = (arms.iter().map(|arm| &arm.step)).any(
            |step| matches!(step, Step::Character { targets, .. } if targets.contains(&state)),
        );
        let length = run.as_ref().map(|run| Length::of(run, has_characters));
        Fork { run: run.zip(length), arms, has_likely_arm: false }
    }

    /// The fork on the first byte of a token, with the table of keywords at this place in the list.
    pub fn of_start(
        edges: &Edges<'_>,
        starts: &[State],
        words: Option<(usize, &WordTables)>,
    ) -> Fork {
        let after = |byte| starts.iter().map(move |&start| edges.step(start, byte));
        let (behind, mut bytes): (Vec<_>, Vec<_>) = (edges.first_bytes())
            .partition(|&byte| after(byte).any(|state| state != edges.step(starts[0], byte)));
        let mut arms = Vec::new();
        let mut add = |bytes: Vec<u8>, step| {
            arms.extend((!bytes.is_empty()).then_some(Arm { bytes, verdict: None, step }));
        };

        if let Some((table, words)) = words {
            let served = bytes.iter().copied().filter(|byte| words.first_bytes.contains(byte));
            let targets = [vec![words.name], commonest(words.after_exits.clone())].concat();
            add(served.collect(), Step::Word { table, targets });
            bytes.retain(|byte| !words.first_bytes.contains(byte));
        }
        let mut counts = Counts::new();
        for state in behind.iter().filter(|&&byte| !edges.is_lead(byte)).flat_map(|&b| after(b)) {
            *counts.entry(state).or_default() += 1;
        }
        add(behind, Step::Behind { targets: commonest(counts) });

        // No match is empty, so none ends before the first byte.
        let edge = |byte| (byte, Edge { verdict: None, target: edges.step(starts[0], byte) });
        arms.extend(sort(edges, starts[0], bytes.into_iter().map(edge)));
        // Most texts have a blank before many of their tokens.
        let blanks =
            arms.iter().position(|arm| arm.bytes.contains(&b' ') && arm.step != Step::Stop);
        arms[..blanks.map_or(0, |place| place + 1)].rotate_right(usize::from(blanks.is_some()));
        Fork { run: None, arms, has_likely_arm: blanks.is_some() }
    }

    pub fn targets(&self) -> impl Iterator<Item = State> + '_ {
        self.arms.iter().flat_map(|arm| arm.step.targets()).copied()
    }
}

/// An arm for each set of bytes that mean the same.
fn sort(edges: &Edges<'_>, from: State, all: impl Iterator<Item = (u8, Edge)>) -> Vec<Arm> {
    let mut arms: Vec<Arm> = Vec::new();
    for (byte, Edge { verdict, target }) in all {
        let (verdict, step) = match target {
            DEAD => (verdict, Step::Stop),
            _ if edges.is_lead(byte) => (verdict, Step::Character { from, targets: Vec::new() }),
            _ => (verdict.filter(|_| !edges.always_accepts(target)), Step::Byte(target)),
        };
        match arms.iter_mut().rev().find(|arm| arm.step == step && arm.verdict == verdict) {
            Some(arm) => arm.bytes.push(byte),
            None => arms.push(Arm { bytes: vec![byte], verdict, step }),
        }
    }
    for arm in &mut arms {
        if let Step::Character { targets, .. } = &mut arm.step {
            let mut counts = Counts::new();
            for (state, count) in arm.bytes.iter().flat_map(|&lead| edges.characters(from, lead)) {
                *counts.entry(state).or_default() += count;
            }
            *targets = commonest(counts);
        }
    }
    // The largest arm that stops goes last, where it needs no test.
    arms.sort_by_key(|arm| Reverse(arm.bytes.iter().filter(|byte| byte.is_ascii()).count()));
    if let Some(place) = arms.iter().position(|arm| arm.step == Step::Stop) {
        arms[place..].rotate_left(1);
    }
    arms
}

fn commonest(counts: Counts) -> Vec<State> {
    let mut states: Vec<_> = counts.keys().copied().filter(|&state| state != DEAD).collect();
    states.sort_by_key(|state| Reverse(counts[state]));
    states.truncate(MAX_TARGETS);
    states
}
