//! Lays a tagged DFA out for the engine.

mod programs;
mod shrink;

use rustc_hash::FxHashMap;

use self::programs::Programs;
use self::shrink::Leap;
use super::ranges::RunSet;
use crate::automata::tagged::{Row, Tagged};
use crate::engine::run::Run;
use crate::engine::tagged::{self, FINISHED, FIRST_RUN, HEAD, NO_RUN};

/// A run takes half a kilobyte. The loops of a larger automaton go a byte at a time.
const MAX_RUNS: usize = 32;

pub struct TaggedTables {
    pub columns: Box<[u8; 256]>,
    pub starts: [u32; 5],
    pub steps: Vec<u32>,
    pub programs: Vec<u32>,
    pub sets: Vec<RunSet>,
    /// The sets, as the engine takes them.
    runs: Vec<Run>,
    /// How many registers a walk needs.
    pub registers: usize,
}

/// The groups of one rule.
pub struct CaptureTables {
    pub names: Vec<String>,
    pub tagged: TaggedTables,
}

/// A state that a walk can stop in.
struct Stop<'t> {
    row: &'t Row,
    /// For each of its steps. There is none for one that stays and changes nothing.
    leaps: Vec<Option<Leap>>,
}

impl Stop<'_> {
    /// A byte that cannot come is like one that changes nothing.
    fn leap(&self, column: usize) -> Option<&Leap> {
        self.leaps[self.row.step_of[column]?].as_ref()
    }
}

impl TaggedTables {
    pub fn new(mut automaton: Tagged, slots: usize) -> TaggedTables {
        shrink::merge(&mut automaton);
        let (starts, stops) = stops(&automaton);
        let column_of: [_; 256] =
            std::array::from_fn(|b| automaton.alphabet.column(b as u32).index());
        let (mut classes, mut distinct) = (FxHashMap::default(), Vec::new());
        let class_of: Vec<_> = (0..=column_of[255])
            .map(|column| {
                let leaps: Vec<_> = stops.iter().map(|stop| stop.leap(column)).collect();
                *classes.entry(leaps).or_insert_with(|| {
                    distinct.push(column);
                    (distinct.len() - 1) as u8
                })
            })
            .collect();

        let width = HEAD + distinct.len();
        let placed = |leap: &Leap| Leap { target: leap.target * width + HEAD, ..leap.clone() };
        let (mut programs, mut sets, mut steps) = (Programs::new(slots), Vec::new(), Vec::new());
        for stop in &stops {
            let endings = stop.row.endings.iter().map(|edits| edits.as_deref().unwrap_or_default());
            steps.extend(endings.map(|edits| programs.add(Leap::to(0, edits))));
            steps.push(run(stop, &column_of, &mut sets) as u32);
            let own = steps.len() as u32;
            steps.extend(distinct.iter().map(|&column| match stop.leap(column).map(placed) {
                None => own,
                Some(leap) if leap.length == 1 && leap.edits.is_empty() => leap.target as u32,
                Some(leap) => (stops.len() * width) as u32 + programs.add(leap),
            }));
        }
        TaggedTables {
            columns: Box::new(column_of.map(|column| class_of[column])),
            starts: starts.each_ref().map(|start| programs.add(placed(start))),
            steps,
            runs: sets.iter().map(|set| Run::new(&set.ranges, None)).collect(),
            sets,
            registers: programs.registers(),
            programs: programs.code,
        }
    }

    /// The engine's view of them.
    pub fn view(&self) -> tagged::Tagged<'_> {
        let TaggedTables { columns, starts, steps, programs, runs, .. } = self;
        tagged::Tagged { columns, starts: *starts, steps, programs, runs }
    }

    pub(super) fn bytes(&self) -> usize {
        let words = self.steps.len() + self.programs.len();
        self.columns.len() + words * size_of::<u32>() + self.runs.len() * size_of::<Run>()
    }
}

/// The first leaps, and the states that leaps lead to. Their targets are places in that list.
fn stops(Tagged { starts, rows, .. }: &Tagged) -> ([Leap; 5], Vec<Stop<'_>>) {
    let (mut states, mut places) = (Vec::new(), vec![None; rows.len()]);
    let mut numbered = |leap: Leap, states: &mut Vec<usize>| {
        let leap = leap.extended(rows);
        let target = *places[leap.target].get_or_insert_with(|| {
            states.push(leap.target);
            states.len() - 1
        });
        Leap { target, ..leap }
    };
    let starts = starts.map(|start| numbered(Leap::to(start, &[]), &mut states));
    let mut stops = Vec::new();
    while let Some(&state) = states.get(stops.len()) {
        let leaps = rows[state].steps.iter().map(|step| {
            let is_idle = step.target == state && step.edits.is_empty();
            (!is_idle).then(|| numbered(Leap::of(step), &mut states))
        });
        stops.push(Stop { row: &rows[state], leaps: leaps.collect() });
    }
    (starts, stops)
}

/// What the engine is to do on entering a state. A run that is new is added to `sets`.
fn run(stop: &Stop<'_>, column_of: &[usize; 256], sets: &mut Vec<RunSet>) -> usize {
    if stop.leaps.iter().all(Option::is_none) {
        return FINISHED;
    }
    let mut set = RunSet::of(|byte| stop.leap(column_of[usize::from(byte)]).is_none());
    set.ranges.retain(|&(first, last)| {
        let mut bytes = (0..=last.wrapping_sub(first)).map(|offset| first.wrapping_add(offset));
        bytes.any(|byte| stop.row.step_of[column_of[usize::from(byte)]].is_some())
    });
    set.narrow();
    let place = sets.iter().position(|known| *known == set).unwrap_or(sets.len());
    if set.ranges.is_empty() || place == MAX_RUNS {
        return NO_RUN;
    }
    sets.extend((place == sets.len()).then_some(set));
    FIRST_RUN + place
}
