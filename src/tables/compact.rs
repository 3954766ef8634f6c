//! Row displacement: a large transition table in a fraction of the space.
//!
//! Most rows are nearly empty, or nearly equal to another, as those of a keyword's prefixes are to
//! the identifier's. A row keeps only its differences, which are slid into the gaps of other rows.

use rustc_hash::FxHashMap;

use super::byte_dfa::{ByteDfa, DEAD};
use super::numbers::Numbers;
use super::transitions::TransitionTables;

/// How many slots back from the end a gap is looked for. Older gaps are given up, which keeps
/// packing linear.
const SEARCH_WINDOW: usize = 512;

pub fn pack(dfa: &ByteDfa) -> TransitionTables {
    let width = dfa.columns.len();
    let mut table = vec![DEAD; dfa.state_count() * width];
    for (class, column) in dfa.columns.iter().enumerate() {
        table.chunks_exact_mut(width).zip(column).for_each(|(row, &target)| row[class] = target);
    }
    let rows: Vec<&[u32]> = table.chunks_exact(width).collect();
    let fallback = fallbacks(&rows);
    let (mut slots, mut cells) = (Slots::default(), Vec::new());
    let row_start: Vec<u32> = (0..rows.len())
        .map(|state| {
            cells.clear();
            cells.extend(differences(rows[state], rows[fallback[state] as usize]));
            slots.place(state as u32, &cells, width)
        })
        .collect();
    TransitionTables::Compact {
        column: Box::new(dfa.class_of),
        row_start: Numbers::new(&row_start),
        fallback: Numbers::new(&fallback),
        owner: Numbers::new(&slots.owner),
        target: Numbers::new(&slots.target),
    }
}

/// The classes and targets in which `row` differs from `other`.
fn differences<'r>(row: &'r [u32], other: &'r [u32]) -> impl Iterator<Item = (usize, u32)> + 'r {
    row.iter().copied().enumerate().filter(|&(class, target)| target != other[class])
}

/// For each state, a state with a similar row, or the dead one. Rows count as similar if they have
/// the same commonest target. A fallback has none itself, so a step takes at most two probes.
fn fallbacks(rows: &[&[u32]]) -> Vec<u32> {
    let mut counts = vec![0; rows.len()];
    let commonest: Vec<u32> = rows.iter().map(|row| commonest_target(row, &mut counts)).collect();
    let mut models = FxHashMap::default();
    let model_for = |(state, &target): (usize, &u32)| {
        let loops = commonest[target as usize] == target;
        let model = *models.entry(target).or_insert(if loops { target } else { state as u32 });
        let cost = |other: u32| -> u32 {
            rows[state].iter().zip(rows[other as usize]).map(|(a, b)| u32::from(a != b)).sum()
        };
        if model as usize != state && cost(model) < cost(DEAD) {
            model
        } else {
            DEAD
        }
    };
    commonest.iter().enumerate().map(model_for).collect()
}

/// `counts` has a zero for each state, and is left so.
fn commonest_target(row: &[u32], counts: &mut [u32]) -> u32 {
    let mut best = (0, DEAD);
    for same in row.chunk_by(|a, b| a == b).filter(|same| same[0] != DEAD) {
        counts[same[0] as usize] += same.len() as u32;
        best = best.max((counts[same[0] as usize], same[0]));
    }
    row.iter().for_each(|&target| counts[target as usize] = 0);
    best.1
}

/// The overlaid rows. A slot that the dead state owns is free.
#[derive(Default)]
struct Slots {
    owner: Vec<u32>,
    target: Vec<u32>,
    last_start: usize,
    /// No slot before this one is free and within the search window.
    first_free: usize,
}

impl Slots {
    /// Lays a row's cells at the first place where they fit, and returns where the row starts.
    fn place(&mut self, state: u32, cells: &[(usize, u32)], width: usize) -> u32 {
        let is_free = |slot: usize| self.owner.get(slot).is_none_or(|&owner| owner == DEAD);
        let mut start = self.last_start.saturating_sub(SEARCH_WINDOW);
        self.first_free = self.first_free.max(start);
        while !is_free(self.first_free) {
            self.first_free += 1;
        }
        if let Some(&(class, _)) = cells.first() {
            start = start.max(self.first_free.saturating_sub(class));
        }
        while !cells.iter().all(|&(class, _)| is_free(start + class)) {
            start += 1;
        }
        // Any class may be looked up from here, so the whole width must be in the table.
        self.last_start = self.last_start.max(start);
        self.owner.resize(self.last_start + width, DEAD);
        self.target.resize(self.last_start + width, DEAD);
        for &(class, target) in cells {
            (self.owner[start + class], self.target[start + class]) = (state, target);
        }
        start as u32
    }
}
