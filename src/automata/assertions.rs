//! Removes assertions from a rule's NFA, so that the later constructions never meet one.
//!
//! Each state is paired with the kind of byte before it and the kinds that may come next. An
//! assertion narrows the latter, and a move reads only the bytes that are still allowed.

use std::collections::HashMap;

use super::nfa::{Move, Nfa};
use super::reach::reach;
use super::thompson::Fragment;
use super::{Accept, StateId, When};
use crate::regex::Neighbour;
use crate::rules::RuleId;

/// Where a rule is entered after each kind of byte, if it can match there.
pub type Entries = [Option<StateId>; Neighbour::ALL.len()];

/// Copies `fragment` from `guarded` into `nfa` as the automaton of `rule`.
pub fn resolve(
    nfa: &mut Nfa,
    guarded: &Nfa,
    fragment: Fragment,
    rule: RuleId,
    looks_ahead: bool,
) -> Entries {
    let mut product = Product {
        nfa,
        guarded,
        faces_guard: faces_guard(guarded),
        ids: HashMap::new(),
        pending: Vec::new(),
    };
    let entries = Neighbour::ALL.map(|before| product.id(fragment.start, before, ANY));
    while let Some((id, place)) = product.pending.pop() {
        if place.state != fragment.end {
            product.copy_moves(id, place);
        } else if looks_ahead {
            product.accept_after_looking(id, place.next, rule);
        } else {
            product.nfa[id].accept = Some(Accept::now(rule));
        }
    }
    entries
}

/// For each kind of neighbour, whether it may come next.
type Allowed = [bool; Neighbour::ALL.len()];

const ANY: Allowed = [true; Neighbour::ALL.len()];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    state: StateId,
    before: Neighbour,
    next: Allowed,
}

struct Product<'n> {
    nfa: &'n mut Nfa,
    guarded: &'n Nfa,
    faces_guard: Vec<bool>,
    ids: HashMap<Place, StateId>,
    pending: Vec<(StateId, Place)>,
}

impl Product<'_> {
    /// The new state for a place, or `None` if the assertion at that place cannot hold.
    fn id(&mut self, state: StateId, before: Neighbour, mut next: Allowed) -> Option<StateId> {
        if let Some(look) = self.guarded[state].guard {
            next = Neighbour::ALL.map(|after| next[after as usize] && look.holds(before, after));
        }
        // Forgetting the byte before wherever it is not asked for keeps the copy from growing.
        let before = if self.faces_guard[state.index()] { before } else { Neighbour::Other };
        let place = Place { state, before, next };
        next.contains(&true).then(|| {
            *self.ids.entry(place).or_insert_with(|| {
                let id = self.nfa.add_state();
                self.pending.push((id, place));
                id
            })
        })
    }

    fn copy_moves(&mut self, id: StateId, place: Place) {
        let state = &self.guarded[place.state];
        for &target in &state.lambdas {
            let target = self.id(target, place.before, place.next);
            self.nfa[id].lambdas.extend(target);
        }
        for step in &state.moves {
            for (first, last, kind) in allowed_runs(step.first, step.last, place.next) {
                let target = self.id(step.target, kind, ANY);
                self.nfa[id].moves.extend(target.map(|target| Move { first, last, target }));
            }
        }
    }

    fn accept_after_looking(&mut self, id: StateId, next: Allowed, rule: RuleId) {
        if next[Neighbour::Edge as usize] {
            self.nfa[id].accept = Some(Accept { when: When::AtEnd, rule });
        }
        let target = self.nfa.add_state();
        self.nfa[target].accept = Some(Accept { when: When::OneByteAgo, rule });
        let runs = allowed_runs(0, u8::MAX.into(), next).into_iter();
        self.nfa[id].moves.extend(runs.map(|(first, last, _)| Move { first, last, target }));
    }
}

/// The allowed bytes from `first` to `last`, in runs of one kind.
fn allowed_runs(first: u32, last: u32, allowed: Allowed) -> Vec<(u32, u32, Neighbour)> {
    let mut runs: Vec<(u32, u32, Neighbour)> = Vec::new();
    for byte in first..=last {
        let kind = Neighbour::of(byte as u8);
        match runs.last_mut() {
            Some(run) if run.2 == kind => run.1 = byte,
            _ => runs.push((byte, byte, kind)),
        }
    }
    runs.retain(|run| allowed[run.2 as usize]);
    runs
}

/// For each state, whether λ moves lead from it to an assertion.
fn faces_guard(nfa: &Nfa) -> Vec<bool> {
    let mut sources = vec![Vec::new(); nfa.states.len()];
    let mut guards = Vec::new();
    for (id, state) in (0..).map(StateId::new).zip(&nfa.states) {
        state.lambdas.iter().for_each(|target| sources[target.index()].push(id));
        guards.extend(state.guard.map(|_| id));
    }
    reach(&sources, guards)
}
