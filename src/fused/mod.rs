//! Fuses the DFA with its own restart, for the engine's [lanes](crate::engine::lanes).
//!
//! `progress` defines the fused states and their steps. Here they are explored and laid out.

mod classes;
mod progress;

use rustc_hash::FxHashMap;

pub use self::progress::Reports;
use self::progress::{Fuser, Progress, Report};
use crate::automata::When;
use crate::branches::edges::Edges;
use crate::engine::lanes::{Event, MAX_DELAY};
use crate::engine::outcome::Outcome;
use crate::tables::outcomes::Verdict;
use crate::tables::LexerTables;

/// The most cells of a generated lexer's fused table, at two bytes each. One that needs more has none.
pub const MAX_CELLS: usize = 1 << 19;

/// An entry has room for this many states, and an event for as many places in the lists again.
const MAX_STATES: usize = 1 << 15;

/// If backing up by [`MAX_DELAY`] bytes takes too many states, there is a try with just one character.
const DELAYS: [usize; 2] = [MAX_DELAY, 3];

/// A large class, such as `\p{L}`, has at least this many states within characters.
const LARGE_CLASS: usize = 32;

/// Whether the lanes can be faster than the branches. They can if those have to look characters up, for
/// tokens that run no code.
pub fn is_worth_fusing(tables: &LexerTables) -> bool {
    let edges = Edges::new(tables);
    let runs_no_code = |&state: &usize| {
        let outcome = edges.verdict(edges.after_character(state), When::Now, None);
        outcome.is_some_and(|Verdict { outcome, .. }| {
            outcome == Outcome::SKIP || tables.numbering().constant_of(outcome).is_some()
        })
    };
    let inside = (0..tables.state_count()).filter(|&state| edges.is_inside(state));
    inside.filter(runs_no_code).nth(LARGE_CLASS - 1).is_some()
}

/// It owns what `Fused` borrows.
pub struct FusedTables {
    pub columns: [u32; 256],
    pub entries: Vec<u8>,
    pub events: Vec<u32>,
    pub starts: Vec<u32>,
}

/// A state has only one event. A step that would report another leads to a state that *owes* those
/// reports, and makes them at its own step.
#[derive(Clone, PartialEq, Eq, Hash)]
struct State {
    progress: Progress,
    owed: Vec<Report>,
}

#[derive(Default)]
struct States {
    list: Vec<State>,
    places: FxHashMap<State, usize>,
}

impl States {
    fn place(&mut self, progress: Progress, owed: Vec<Report>) -> usize {
        *self.places.entry(State { progress, owed }).or_insert_with_key(|state| {
            self.list.push(state.clone());
            self.list.len() - 1
        })
    }
}

impl FusedTables {
    /// There are none if they would be too large.
    pub fn new(tables: &LexerTables, max_cells: usize, reports: Reports) -> Option<FusedTables> {
        let edges = &Edges::new(tables);
        let (class_of, bytes) = classes::find(tables);
        let most = MAX_STATES.min(max_cells / bytes.len());
        let fits = tables.state_count() <= most
            && tables.numbering().unfinished(0).0 < 1 << 16
            && tables.condition_count < 1 << 11;
        let attempt =
            |max_delay| explore(&Fuser::new(edges, max_delay, reports), &class_of, &bytes, most);
        fits.then(|| DELAYS.into_iter().find_map(attempt))?
    }

    /// The engine's view of them.
    #[cfg(any(feature = "scanner", test, fuzzing))]
    pub fn view(&self) -> crate::engine::lanes::Fused<'_> {
        let FusedTables { columns, entries, events, starts } = self;
        crate::engine::lanes::Fused { columns, entries, events, starts }
    }
}

/// `bytes` has a byte of each class.
fn explore(
    fuser: &Fuser<'_>,
    class_of: &[usize; 256],
    bytes: &[u8],
    most: usize,
) -> Option<FusedTables> {
    let mut states = States::default();
    let starts = fuser
        .starts()
        .into_iter()
        .map(|start| 2 * states.place(start, Vec::new()) as u32)
        .collect();
    let (mut rows, mut reports) = (Vec::new(), Vec::new());
    while let Some(State { progress, owed }) = states.list.get(rows.len()).cloned() {
        if states.list.len() > most {
            return None;
        }
        let steps: Vec<_> = bytes.iter().map(|&byte| fuser.step(&progress, byte)).collect();
        let is_owing = !owed.is_empty();
        let usual =
            if is_owing { owed } else { commonest(steps.iter().flatten().map(|step| &step.1[..])) };
        let entry = |step: Option<(Progress, Vec<Report>)>| {
            let Some((next, mut reports)) = step else { return 2 * rows.len() };
            let is_usual = !is_owing && !reports.is_empty() && reports == usual;
            reports.retain(|_| !is_usual);
            reports.iter_mut().for_each(|report| report.delay += 1);
            let target = match reports.iter().all(|report| report.delay <= MAX_DELAY) {
                true => states.place(next, reports),
                false => states.place(fuser.lost(&next), Vec::new()),
            };
            2 * target + usize::from(is_owing || is_usual)
        };
        let row = Vec::from_iter(steps.into_iter().map(entry));
        rows.push(row);
        reports.push(usual);
    }
    let mut entries = vec![0; (2 * rows.len() * bytes.len()).next_power_of_two()];
    for (state, row) in rows.iter().enumerate() {
        for (class, &entry) in row.iter().enumerate() {
            let at = 2 * (class * rows.len() + state);
            [entries[at], entries[at + 1]] = (entry as u16).to_le_bytes();
        }
    }
    let columns = class_of.map(|class| (2 * class * rows.len()) as u32);
    let events = events(&reports);
    (events.len() <= 2 * MAX_STATES).then_some(FusedTables { columns, entries, events, starts })
}

/// Of the lists that are not empty, the one that comes most often.
fn commonest<'r>(lists: impl Iterator<Item = &'r [Report]>) -> Vec<Report> {
    let mut counts: Vec<(&[Report], usize)> = Vec::new();
    for list in lists.filter(|list| !list.is_empty()) {
        match counts.iter_mut().find(|(known, _)| *known == list) {
            Some((_, count)) => *count += 1,
            None => counts.push((list, 1)),
        }
    }
    counts.iter().max_by_key(|(_, count)| *count).map_or(Vec::new(), |(list, _)| list.to_vec())
}

fn events(reports: &[Vec<Report>]) -> Vec<u32> {
    let event = |it: &Report| {
        let kept = if it.outcome == Outcome::SKIP.0 { 0 } else { Event::KEPT };
        (it.outcome << 16 | it.condition << 5 | it.delay) as u32 | kept
    };
    let (mut events, mut lists) = (Vec::new(), Vec::new());
    for list in reports {
        events.push(match &list[..] {
            [] => 0,
            [only] => event(only),
            [earlier @ .., last] => {
                let place = (reports.len() + lists.len()) as u32;
                lists.extend(earlier.iter().map(|it| event(it) | Event::MORE).chain([event(last)]));
                place << 16 | Event::MORE
            }
        });
    }
    events.extend(lists);
    events.resize(events.len().next_power_of_two(), 0);
    events
}
