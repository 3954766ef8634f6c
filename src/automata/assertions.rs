//! Removes assertions from a rule's NFA, so that the later constructions never meet one.
//!
//! Each state is paired with the kind of byte before it and the kinds that may come next. An
//! assertion narrows the latter, and a move reads only the bytes that are still allowed.

use std::collections::HashMap;

use super::nfa::{Fragment, Move, Nfa};
use super::reach::reach;
use super::{utf8, Accept, StateId, When};
use crate::regex::{Class, Neighbour};
use crate::rules::{Rule, RuleId};

/// Where a rule is entered after each kind of byte, if it can match there.
pub type Entries = [Option<StateId>; Neighbour::ALL.len()];

/// Copies `fragment` from `guarded` into `nfa` as the automaton of `rule`.
pub fn resolve(
    nfa: &mut Nfa,
    guarded: &Nfa,
    fragment: Fragment,
    rule_id: RuleId,
    rule: &Rule,
) -> Entries {
    let looks_ahead = rule.looks_ahead();
    let barred = rule.not_before().filter(|class| class.is_narrow()).map(Class::ranges);
    let is_barred = |byte: u32| barred.iter().flatten().any(|range| range.contains(&byte));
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
            product.accept_after_looking(id, place.next, rule_id, is_barred);
        } else {
            // The only assertion left that can narrow what comes next is the end of the input.
            let when = if place.next == ANY { When::Now } else { When::AtEnd };
            product.nfa[id].accept = Some(Accept::new(when, rule_id));
        }
    }
    entries
}

/// Lets the rule whose states start at `first` read the character after each of its matches, and
/// returns the state that it reaches if that is not of the class.
pub fn add_probe(nfa: &mut Nfa, first: StateId, class: &Class) -> StateId {
    let own = first.index()..nfa.states.len();
    let (settled, barred) = (nfa.add_state(), nfa.add_state());
    let Class::Chars(set) = class else { unreachable!("a class of bytes needs no guard") };
    let mut first_bytes = utf8::moves(nfa, set, barred);
    let complete = |moves: &mut Vec<Move>| {
        let ends = moves.iter().map(|step| step.last + 1);
        let gaps =
            [0].into_iter().chain(ends).zip(moves.iter().map(|step| step.first).chain([256]));
        let gaps = gaps.filter(|(first, end)| first < end);
        let gaps: Vec<_> =
            gaps.map(|(first, end)| Move { first, last: end - 1, target: settled }).collect();
        moves.extend(gaps);
    };
    complete(&mut first_bytes);
    nfa.states[barred.index() + 1..].iter_mut().for_each(|state| complete(&mut state.moves));

    let when = |nfa: &Nfa, state: StateId| nfa[state].accept.map(|accept| accept.when);
    for state in own.map(StateId::new) {
        // Assertions may allow only some of the bytes after the match.
        let late =
            nfa[state].moves.iter().filter(|m| when(nfa, m.target) == Some(When::OneByteAgo));
        let mut allowed: Vec<_> = late.map(|step| (step.first, step.last)).collect();
        allowed.extend((when(nfa, state) == Some(When::Now)).then_some((0, u8::MAX.into())));
        for (first, last) in allowed {
            let within =
                |m: &Move| Move { first: m.first.max(first), last: m.last.min(last), ..*m };
            nfa[state].moves.extend(first_bytes.iter().map(within).filter(|m| m.first <= m.last));
        }
    }
    settled
}

/// For each kind of neighbour, whether it may come next.
type Allowed = [bool; Neighbour::ALL.len()];

pub(super) const ANY: Allowed = [true; Neighbour::ALL.len()];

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
            for (first, last, kind) in allowed_runs(step.first..=step.last, place.next) {
                let target = self.id(step.target, kind, ANY);
                self.nfa[id].moves.extend(target.map(|target| Move { first, last, target }));
            }
        }
    }

    fn accept_after_looking(
        &mut self,
        id: StateId,
        next: Allowed,
        rule: RuleId,
        is_barred: impl Fn(u32) -> bool,
    ) {
        if next[Neighbour::Edge as usize] {
            self.nfa[id].accept = Some(Accept::new(When::AtEnd, rule));
        }
        let target = self.nfa.add_state();
        self.nfa[target].accept = Some(Accept::new(When::OneByteAgo, rule));
        let runs =
            allowed_runs((0..=u8::MAX.into()).filter(|&byte| !is_barred(byte)), next).into_iter();
        self.nfa[id].moves.extend(runs.map(|(first, last, _)| Move { first, last, target }));
    }
}

/// Those of some ascending bytes that are allowed, in runs of one kind.
pub(super) fn allowed_runs(
    bytes: impl Iterator<Item = u32>,
    allowed: Allowed,
) -> Vec<(u32, u32, Neighbour)> {
    let mut runs: Vec<(u32, u32, Neighbour)> = Vec::new();
    for byte in bytes {
        let kind = Neighbour::of(byte as u8);
        match runs.last_mut() {
            Some(run) if (run.1 + 1, run.2) == (byte, kind) => run.1 = byte,
            _ => runs.push((byte, byte, kind)),
        }
    }
    runs.retain(|run| allowed[run.2 as usize]);
    runs
}

/// For each state, whether λ moves lead from it to an assertion.
pub(super) fn faces_guard(nfa: &Nfa) -> Vec<bool> {
    let mut sources = vec![Vec::new(); nfa.states.len()];
    let mut guards = Vec::new();
    for (id, state) in (0..).map(StateId::new).zip(&nfa.states) {
        state.lambdas.iter().for_each(|target| sources[target.index()].push(id));
        guards.extend(state.guard.map(|_| id));
    }
    reach(&sources, guards)
}
