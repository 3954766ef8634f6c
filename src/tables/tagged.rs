//! Lays a tagged DFA out for the engine.
//!
//! Its text is known to match, so it need not notice a wrong byte. That lets states merge which a
//! recognizer must keep apart: the 300 that check the UTF-8 of `\w+` become one.

use rustc_hash::FxHashMap;

use crate::automata::tagged::{Edit, Row, Step, Tagged};
use crate::engine::tagged;

/// How often all states are tried. The first pass finds nearly all merges.
const MAX_PASSES: usize = 4;

pub struct TaggedTables {
    pub columns: Box<[u8; 256]>,
    pub starts: [u32; 5],
    pub steps: Vec<u32>,
    pub programs: Vec<u32>,
    /// How many registers a walk needs.
    pub registers: usize,
}

/// The groups of one rule.
pub struct CaptureTables {
    pub names: Vec<String>,
    pub tagged: TaggedTables,
}

impl TaggedTables {
    pub fn new(mut automaton: Tagged, slots: usize) -> TaggedTables {
        let merged_into = merge(&mut automaton.rows);
        let Tagged { alphabet, starts, rows } = &automaton;
        let kept: Vec<_> = (0..rows.len()).filter(|&state| merged_into[state] == state).collect();
        let number =
            |state: usize| kept.partition_point(|&other| other < find(&merged_into, state));

        // A byte that cannot come, like one that changes nothing, leads back to its state.
        let cell = |state: usize, column: usize| {
            let step = rows[state].step_of[column].map(|step| &rows[state].steps[step]);
            step.map_or((number(state), &[][..]), |step| (number(step.target), &step.edits[..]))
        };
        let (mut classes, mut distinct) = (FxHashMap::default(), Vec::new());
        let class_of: Vec<_> = (0..=alphabet.column(u8::MAX.into()).index())
            .map(|column| {
                let cells: Vec<_> = kept.iter().map(|&state| cell(state, column)).collect();
                *classes.entry(cells).or_insert_with(|| {
                    distinct.push(column);
                    (distinct.len() - 1) as u8
                })
            })
            .collect();

        let (endings, width) = (starts.len(), starts.len() + distinct.len());
        let row = |number: usize| (number * width + endings) as u32;
        let mut programs = Programs { slots, ..Programs::default() };
        let mut steps = Vec::new();
        for &state in &kept {
            let endings = rows[state].endings.iter().rev();
            steps
                .extend(endings.map(|edits| programs.add(0, edits.as_deref().unwrap_or_default())));
            steps.extend(distinct.iter().map(|&column| match cell(state, column) {
                (target, []) => row(target),
                (target, edits) => (kept.len() * width) as u32 + programs.add(row(target), edits),
            }));
        }
        TaggedTables {
            columns: Box::new(std::array::from_fn(|b| class_of[alphabet.column(b as u32).index()])),
            starts: starts.map(|start| row(number(start))),
            steps,
            registers: 1 + slots + programs.spares.len(),
            programs: programs.code,
        }
    }

    /// The engine's view of them.
    pub fn view(&self) -> tagged::Tagged<'_> {
        let (steps, programs) = (&self.steps[..], &self.programs[..]);
        tagged::Tagged { columns: &self.columns, starts: self.starts, steps, programs }
    }

    pub(super) fn bytes(&self) -> usize {
        self.columns.len() + size_of::<u32>() * (self.steps.len() + self.programs.len())
    }
}

/// Merges each state that only leads on to another into that one, if it has no other use for those
/// bytes. Returns for each state the one that took it in, or itself.
fn merge(rows: &mut [Row]) -> Vec<usize> {
    let mut merged_into: Vec<_> = (0..rows.len()).collect();
    for _ in 0..MAX_PASSES {
        let mut has_merged = false;
        for state in (0..rows.len()).rev() {
            let Some(host) = host(rows, &merged_into, state) else { continue };
            let (guest, idle) = (std::mem::take(&mut rows[state]), rows[host].steps.len());
            rows[host].steps.push(Step { target: host, edits: Vec::new() });
            for (cell, own) in rows[host].step_of.iter_mut().zip(guest.step_of) {
                *cell = own.map(|_| idle).or(*cell);
            }
            (merged_into[state], has_merged) = (host, true);
        }
        (0..rows.len()).for_each(|state| merged_into[state] = find(&merged_into, state));
        if !has_merged {
            break;
        }
    }
    merged_into
}

fn host(rows: &[Row], merged_into: &[usize], state: usize) -> Option<usize> {
    let row = &rows[state];
    let idle_target = |step: &Step| step.edits.is_empty().then(|| find(merged_into, step.target));
    let host = row.steps.iter().map(idle_target).find(|&target| target != Some(state))??;
    let fits = |(own, its): (&Option<usize>, &Option<usize>)| {
        own.is_none() || its.is_none_or(|step| idle_target(&rows[host].steps[step]) == Some(host))
    };
    let leads_on =
        row.steps.iter().map(idle_target).all(|to| to == Some(state) || to == Some(host));
    let never_ends = row.endings.iter().all(Option::is_none);
    (leads_on && never_ends && row.step_of.iter().zip(&rows[host].step_of).all(fits))
        .then_some(host)
}

fn find(merged_into: &[usize], mut state: usize) -> usize {
    while merged_into[state] != state {
        state = merged_into[state];
    }
    state
}

#[derive(Default)]
struct Programs<'e> {
    slots: usize,
    code: Vec<u32>,
    places: FxHashMap<(u32, &'e [Edit]), u32>,
    /// The register of each version of a slot but the first.
    spares: FxHashMap<(usize, u32), usize>,
}

impl<'e> Programs<'e> {
    /// The place of the program that makes these edits and leads to `row`.
    fn add(&mut self, row: u32, edits: &'e [Edit]) -> u32 {
        let end = self.code.len() as u32;
        let place = *self.places.entry((row, edits)).or_insert(end);
        if place == end {
            self.code.extend([row, edits.len() as u32]);
            for &Edit { slot, version, from } in edits {
                let copy =
                    [Some(version), from].map(|it| it.map_or(0, |it| self.register(slot, it)));
                self.code.extend(copy);
            }
        }
        place
    }

    fn register(&mut self, slot: usize, version: u32) -> u32 {
        let next = self.slots + self.spares.len();
        let index =
            if version == 0 { slot } else { *self.spares.entry((slot, version)).or_insert(next) };
        1 + index as u32
    }
}
