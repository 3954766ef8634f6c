//! Finds the states that loop on themselves, whose runs the engine skips many bytes at a time.

use std::collections::BTreeSet;

use regex_syntax::utf8::Utf8Sequences;
use rustc_hash::FxHashMap;

use super::byte_dfa::{ByteDfa, DEAD};
use crate::automata::When;
use crate::engine::run::MAX_RANGES;

/// What the engine's `Run` is made from.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RunSet {
    /// Inclusive ranges. One whose end is below its start wraps from 255 to 0.
    pub ranges: Vec<(u8, u8)>,
    pub closer: Option<[u8; 2]>,
}

/// What the engine can do on entering a state, in the order in which states are numbered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    /// Stop: there is no way out.
    Closed,
    /// Skip a run and stop.
    SoleRun,
    /// Skip a run and go on.
    OpenRun,
    /// Go on.
    Plain,
}

#[derive(Default)]
pub struct Runs {
    /// For each state, its shape.
    pub shapes: Vec<Shape>,
    /// For each state, the place of its run in `sets`.
    pub run_of: Vec<Option<usize>>,
    pub sets: Vec<RunSet>,
    places: FxHashMap<RunSet, usize>,
}

impl Runs {
    /// Finds the runs of `dfa`, and renumbers its states by shape.
    pub fn find_and_sort(dfa: &mut ByteDfa, is_text: bool) -> Runs {
        let mut found: Vec<_> =
            (0..dfa.state_count()).map(|state| (state, examine(dfa, state, is_text))).collect();
        found.sort_by_key(|(_, (shape, _))| *shape);
        dfa.reorder(&found.iter().map(|(state, _)| *state).collect::<Vec<_>>());

        let mut runs = Runs::default();
        for (_, (shape, set)) in found {
            let run = set.map(|set| runs.add(set));
            runs.shapes.push(shape);
            runs.run_of.push(run);
        }
        runs
    }

    /// The place of a set in `sets`, to which it is added if it is new.
    pub fn add(&mut self, set: RunSet) -> usize {
        *self.places.entry(set).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            self.sets.len() - 1
        })
    }

    /// The first state of this shape or a later one.
    pub fn first(&self, shape: Shape) -> usize {
        self.shapes.partition_point(|&other| other < shape)
    }
}

fn examine(dfa: &ByteDfa, state: usize, is_text: bool) -> (Shape, Option<RunSet>) {
    let (mut has_exit, mut has_loop) = (false, false);
    for column in &dfa.columns {
        let target = column[state];
        has_exit |= target != DEAD;
        has_loop |= target != DEAD && target as usize == state;
    }
    // Such a state must wait to see whether the input ends, even with no way out.
    let awaits_end = dfa.accepts[state].iter().any(|accept| accept.when == When::AtEnd);
    if !has_loop {
        return (if has_exit || awaits_end { Shape::Plain } else { Shape::Closed }, None);
    }

    let takes_non_ascii = is_text && loops_on_all_non_ascii(dfa, state);
    let loops_on = |byte: u8| dfa.step(state, byte) == state || takes_non_ascii && !byte.is_ascii();
    let mut ranges = RunSet::of(loops_on).ranges;
    let closer = closer(dfa, state, &ranges);
    let is_sole = ranges.len() <= MAX_RANGES
        && (0..=u8::MAX).all(|byte| loops_on(byte) || dfa.step(state, byte) == DEAD as usize);
    // Bytes in ranges that are left out take a step in the table, which leads back to the run.
    ranges.sort_by_key(|&(first, last)| std::cmp::Reverse(last.wrapping_sub(first)));
    ranges.truncate(MAX_RANGES);
    ranges.sort_unstable();
    (if is_sole { Shape::SoleRun } else { Shape::OpenRun }, Some(RunSet { ranges, closer }))
}

/// The two bytes that end the run, if it is like the body of a block comment: one byte leaves it, for
/// a state that differs only in where the second leads, and neither state accepts.
fn closer(dfa: &ByteDfa, state: usize, ranges: &[(u8, u8)]) -> Option<[u8; 2]> {
    let &[(start, end)] = ranges else { return None };
    let first = Some(end.wrapping_add(1)).filter(|&first| first == start.wrapping_sub(1))?;
    let next = dfa.step(state, first);
    let mut differing = (0..=u8::MAX).filter(|&byte| dfa.step(next, byte) != dfa.step(state, byte));
    let second = differing.next().filter(|&second| second != first && second.is_ascii())?;
    let is_idle = dfa.accepts[state].is_empty() && dfa.accepts[next].is_empty();
    (is_idle && differing.next().is_none()).then_some([first, second])
}

/// Whether every character of several bytes leads from `state` back to it. Text is valid UTF-8, so
/// the run may then take all bytes over 127 without decoding them.
fn loops_on_all_non_ascii(dfa: &ByteDfa, state: usize) -> bool {
    Utf8Sequences::new('\u{80}', char::MAX).all(|sequence| {
        let reached = sequence.as_slice().iter().fold(BTreeSet::from([state]), |states, range| {
            let targets = |from| (range.start..=range.end).map(move |byte| dfa.step(from, byte));
            states.into_iter().flat_map(targets).collect()
        });
        reached == BTreeSet::from([state])
    })
}

impl RunSet {
    pub fn of(is_member: impl Fn(u8) -> bool) -> RunSet {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for byte in (0..=u8::MAX).filter(|&byte| is_member(byte)) {
            match ranges.last_mut() {
                Some((_, last)) if *last + 1 == byte => *last = byte,
                _ => ranges.push((byte, byte)),
            }
        }
        if let [(0, low_end), .., (_, high_end @ u8::MAX)] = &mut ranges[..] {
            *high_end = *low_end;
            ranges.remove(0);
        }
        RunSet { ranges, closer: None }
    }
}
