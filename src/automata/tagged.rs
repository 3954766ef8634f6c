//! The tagged subset construction, after Laurikari: a DFA that notes where groups open and close.
//!
//! A state lists the paths of the NFA that are still alive, the preferred one first. Each end of a
//! group is a *slot*. Paths that passed it at different positions refer to different *versions* of
//! it, which are numbered from the oldest. A mark takes effect only once the byte after it is known,
//! so a loop within a group has nothing to do.

use rustc_hash::FxHashMap;

use super::alphabet::Alphabet;
use super::nfa::{Fragment, Nfa};
use super::subset::{TooLarge, WORK_PER_STATE};
use super::StateId;
use crate::regex::Neighbour;

/// An automaton for text that is known to match. It does not say what happens on any other.
pub struct Tagged {
    pub alphabet: Alphabet,
    /// The start after each kind of byte.
    pub starts: [usize; Neighbour::ALL.len()],
    pub rows: Vec<Row>,
}

/// What a state does.
#[derive(Default)]
pub struct Row {
    /// For each column, its place in `steps`.
    pub step_of: Vec<Option<usize>>,
    pub steps: Vec<Step>,
    /// For each kind of byte after the text: what puts the result in version 0 of each slot.
    pub endings: [Option<Vec<Edit>>; Neighbour::ALL.len()],
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Step {
    pub target: usize,
    pub edits: Vec<Edit>,
}

/// Sets a version of a slot: to a later version, or else to the current position.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Edit {
    pub slot: usize,
    pub version: u32,
    pub from: Option<u32>,
}

/// The version of a slot that is being set. It sorts after all others.
const FRESH: u32 = u32::MAX;

/// A place in the NFA, and the version of each slot on the way there.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Path {
    place: StateId,
    versions: Vec<u32>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct State {
    before: Neighbour,
    paths: Vec<Path>,
}

/// The automaton for a fragment that reads bytes, and whose marks are below `slots`.
pub fn determinize(
    nfa: &Nfa,
    fragment: Fragment,
    slots: usize,
    max_states: usize,
) -> Result<Tagged, TooLarge> {
    let looks = nfa.states.iter().any(|state| state.guard.is_some());
    let moves = nfa.states.iter().flat_map(|state| &state.moves).map(|step| step.first..=step.last);
    let kinds = (0..=u8::MAX).filter(|&byte| looks && Neighbour::of(byte) != Neighbour::Other);
    let alphabet = Alphabet::splitting(moves.chain(kinds.map(|byte| byte.into()..=byte.into())));
    let mut builder = Builder {
        nfa,
        end: fragment.end,
        alphabet: &alphabet,
        looks,
        states: Vec::new(),
        ids: FxHashMap::default(),
        seen_in: vec![0; nfa.states.len()],
        round: 0,
        work: 0,
    };
    let first = Path { place: fragment.start, versions: vec![0; slots] };
    let starts = Neighbour::ALL.map(|before| builder.id(before, vec![first.clone()]));
    let mut rows = Vec::new();
    while let Some(state) = builder.states.get(rows.len()).cloned() {
        rows.push(builder.row(&state));
        if builder.states.len() > max_states || builder.work / WORK_PER_STATE > max_states {
            return Err(TooLarge { max_states, culprit: None });
        }
    }
    Ok(Tagged { alphabet, starts, rows })
}

struct Builder<'n> {
    nfa: &'n Nfa,
    end: StateId,
    alphabet: &'n Alphabet,
    /// Whether there are assertions. If not, all neighbours count as [`Neighbour::Other`].
    looks: bool,
    states: Vec<State>,
    ids: FxHashMap<State, usize>,
    /// For each NFA state, the last closure that reached it.
    seen_in: Vec<usize>,
    round: usize,
    work: usize,
}

impl Builder<'_> {
    fn id(&mut self, before: Neighbour, paths: Vec<Path>) -> usize {
        let before = if self.looks { before } else { Neighbour::Other };
        *self.ids.entry(State { before, paths }).or_insert_with_key(|state| {
            self.states.push(state.clone());
            self.states.len() - 1
        })
    }

    fn row(&mut self, state: &State) -> Row {
        let mut row = Row { step_of: vec![None; self.alphabet.width()], ..Row::default() };
        let kinds = if self.looks { &Neighbour::ALL[..] } else { &[Neighbour::Other] };
        for &after in kinds {
            let paths = self.closure(state, after);
            let finished = paths.iter().find(|path| path.place == self.end);
            row.endings[after as usize] = finished.map(|path| renumber(&mut [path.clone()]));
            self.add_steps(&mut row, &paths, after);
        }
        if !self.looks {
            row.endings = Neighbour::ALL.map(|_| row.endings[Neighbour::Other as usize].clone());
        }
        row
    }

    /// Fills in the columns of the bytes of one kind.
    fn add_steps(&mut self, row: &mut Row, paths: &[Path], kind: Neighbour) {
        let mut takers = vec![Vec::new(); self.alphabet.width()];
        for (index, path) in paths.iter().enumerate() {
            for step in &self.nfa[path.place].moves {
                let [first, last] =
                    [step.first, step.last].map(|at| self.alphabet.column(at).index());
                takers[first..=last].iter_mut().for_each(|list| list.push((index, step.target)));
                self.work += 1 + last - first;
            }
        }
        let mut known = FxHashMap::default();
        for (column, takers) in self.alphabet.columns().zip(&takers) {
            let byte = *self.alphabet.symbols(column).start() as u8;
            if takers.is_empty() || self.looks && Neighbour::of(byte) != kind {
                continue;
            }
            row.step_of[column.index()] = Some(*known.entry(takers).or_insert_with(|| {
                let moved = |&(index, place): &(usize, _)| Path { place, ..paths[index].clone() };
                let mut next: Vec<_> = takers.iter().map(moved).collect();
                self.work += next.len() * next[0].versions.len();
                let edits = renumber(&mut next);
                row.steps.push(Step { target: self.id(kind, next), edits });
                row.steps.len() - 1
            }));
        }
    }

    /// The paths that can read a byte or end, in the order in which backtracking would try them.
    fn closure(&mut self, state: &State, after: Neighbour) -> Vec<Path> {
        self.round += 1;
        let (mut found, mut stack) =
            (Vec::new(), Vec::from_iter(state.paths.iter().rev().cloned()));
        while let Some(mut path) = stack.pop() {
            let place = &self.nfa[path.place];
            let seen_in = std::mem::replace(&mut self.seen_in[path.place.index()], self.round);
            if seen_in == self.round
                || place.guard.is_some_and(|look| !look.holds(state.before, after))
            {
                continue;
            }
            self.work += 1;
            if let Some(slot) = place.mark {
                path.versions[slot as usize] = FRESH;
            }
            stack.extend(place.lambdas.iter().rev().map(|&place| Path { place, ..path.clone() }));
            if !place.moves.is_empty() || path.place == self.end {
                found.push(path);
            }
        }
        found
    }
}

/// Numbers the versions that the paths still use from 0, and returns the edits that move them.
/// Each moves down, so none is overwritten before it is read.
fn renumber(paths: &mut [Path]) -> Vec<Edit> {
    let (mut edits, mut used) = (Vec::new(), Vec::new());
    for slot in 0..paths[0].versions.len() {
        used.clear();
        used.extend(paths.iter().map(|path| path.versions[slot]));
        used.sort_unstable();
        used.dedup();
        for path in paths.iter_mut() {
            path.versions[slot] = used.partition_point(|&old| old < path.versions[slot]) as u32;
        }
        let moved = (0..).zip(&used).filter(|&(version, &old)| version != old);
        edits.extend(moved.map(|(version, &old)| Edit {
            slot,
            version,
            from: (old != FRESH).then_some(old),
        }));
    }
    edits
}
