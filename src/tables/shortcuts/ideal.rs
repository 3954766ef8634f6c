//! The best shortcut for the tokens whose first byte leads to a state, were there room for all.

use crate::engine::machine::{State, DEAD};
use crate::engine::tables::{Outcome, Shortcut};
use crate::tables::byte_dfa::ByteDfa;
use crate::tables::runs::{Runs, Shape};

/// The runs that can be met from a state on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ahead {
    Nothing,
    Only(usize),
    Several,
}

pub struct Ideals<'t> {
    dfa: &'t ByteDfa,
    runs: &'t Runs,
    outcomes: &'t [Outcome],
    /// For each state.
    ahead: Vec<Ahead>,
}

impl<'t> Ideals<'t> {
    pub fn new(
        dfa: &'t ByteDfa,
        sources: &[Vec<State>],
        runs: &'t Runs,
        outcomes: &'t [Outcome],
    ) -> Self {
        Ideals { dfa, runs, outcomes, ahead: runs_ahead(sources, runs) }
    }

    pub fn of(&self, state: State) -> Shortcut {
        match (self.runs.shapes[state], self.ahead[state]) {
            _ if state == DEAD => Shortcut::Walk,
            (Shape::Closed, _) => Shortcut::Byte,
            (Shape::SoleRun, Ahead::Only(run)) => {
                Shortcut::Run { run, outcome: self.outcomes[state] }
            }
            (_, Ahead::Only(run)) => self.enclosed(state).unwrap_or(Shortcut::WalkWith { run }),
            _ => self.enclosed(state).unwrap_or(Shortcut::Walk),
        }
    }

    /// The shortcut for a string, if the first byte opens one.
    fn enclosed(&self, state: State) -> Option<Shortcut> {
        let Ideals { dfa, runs, outcomes, .. } = *self;
        // The opening byte may be a token by itself. Then its state differs only in that.
        let moves_alike = |&other: &State| dfa.columns.iter().all(|to| to[other] == to[state]);
        let targets = dfa.columns.iter().map(|targets| targets[state] as State);
        // Many bytes in a row lead to one target, which need be compared only once.
        let mut last = DEAD;
        let targets = targets.filter(|&target| std::mem::replace(&mut last, target) != target);
        let body = targets.filter(|&target| runs.run_of[target].is_some()).find(moves_alike)?;
        let is_closed = |next: State| next != DEAD && runs.shapes[next] == Shape::Closed;
        let closer = (0..=u8::MAX).find(|&byte| is_closed(dfa.step(body, byte)))?;
        let outcome = outcomes[dfa.step(body, closer)];
        Some(Shortcut::Enclosed { run: runs.run_of[body]?, body, closer, outcome })
    }
}

fn runs_ahead(sources: &[Vec<State>], runs: &Runs) -> Vec<Ahead> {
    let mut ahead = vec![Ahead::Nothing; sources.len()];
    let own_runs = runs.run_of.iter().enumerate();
    let mut pending: Vec<_> =
        own_runs.filter_map(|(state, run)| Some((state, Ahead::Only((*run)?)))).collect();
    while let Some((state, more)) = pending.pop() {
        let joined = match ahead[state] {
            Ahead::Nothing => more,
            known if known == more => known,
            _ => Ahead::Several,
        };
        if ahead[state] != joined {
            ahead[state] = joined;
            pending.extend(sources[state].iter().map(|&source| (source, joined)));
        }
    }
    ahead
}
