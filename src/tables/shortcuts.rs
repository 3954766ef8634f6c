//! Chooses what the engine does on the first byte of a token.

use rustc_hash::FxHashMap;

use super::byte_dfa::ByteDfa;
use super::runs::{Runs, Shape};
use super::words::{self, WordTables};
use crate::engine::tables::{Outcome, Shortcut};

/// Each shortcut becomes a piece of machine code, so their number is bounded. Tokens that get none
/// take the plain walk.
const MAX_SHORTCUTS: usize = 16;

/// With no more starts than this, a token's row is found with no table.
const MAX_OWN_ROWS: usize = 8;

/// For how many starts keywords are looked for.
const MAX_WORD_STARTS: usize = 4;

pub struct Shortcuts {
    /// For each listed start, where its row begins in `index_of`, unless each has the next one.
    pub rows: Vec<usize>,
    /// Rows of 256 places in `list`.
    pub index_of: Vec<u8>,
    /// Rows of the same shape, with the state or outcome after the first byte.
    pub first_steps: Vec<usize>,
    pub list: Vec<Shortcut>,
    pub words: Vec<WordTables>,
}

/// The runs that can be met from a state on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ahead {
    Nothing,
    Only(usize),
    Several,
}

pub fn choose(
    dfa: &ByteDfa,
    sources: &[Vec<usize>],
    runs: &mut Runs,
    outcomes: &[Outcome],
    is_text: bool,
) -> Shortcuts {
    let ahead = runs_ahead(sources, runs);
    let enclosed = |state: usize| {
        // The opening byte may be a token by itself. Then its state differs only in that.
        let moves_alike = |&other: &usize| dfa.columns.iter().all(|to| to[other] == to[state]);
        let targets = dfa.columns.iter().map(|targets| targets[state] as usize);
        // Many bytes in a row lead to one target, which need be compared only once.
        let mut last = 0;
        let targets = targets.filter(|&target| std::mem::replace(&mut last, target) != target);
        let body = targets.filter(|&target| runs.run_of[target].is_some()).find(moves_alike)?;
        let is_closed = |next: usize| next != 0 && runs.shapes[next] == Shape::Closed;
        let closer = (0..=u8::MAX).find(|&byte| is_closed(dfa.step(body, byte)))?;
        let outcome = outcomes[dfa.step(body, closer)];
        Some(Shortcut::Enclosed { run: runs.run_of[body]?, body, closer, outcome })
    };
    let ideal = |state: usize| match (runs.shapes[state], ahead[state]) {
        _ if state == 0 => Shortcut::Walk,
        (Shape::Closed, _) => Shortcut::Byte,
        (Shape::SoleRun, Ahead::Only(run)) => Shortcut::Run { run, outcome: outcomes[state] },
        (_, Ahead::Only(run)) => enclosed(state).unwrap_or(Shortcut::WalkWith { run }),
        _ => enclosed(state).unwrap_or(Shortcut::Walk),
    };

    let (rows, starts) = rows(dfa.listed_starts().0);
    let steps = |&start: &usize| (0..=u8::MAX).map(move |byte| dfa.step(start, byte));
    let states: Vec<_> = starts.iter().flat_map(steps).collect();

    let mut known = FxHashMap::default();
    let is_symbol = |entry: usize| !is_text || entry % 256 < 0x80;
    let mut wanted: Vec<_> = (states.iter().enumerate())
        .map(|(entry, &state)| match state {
            0 if is_symbol(entry) => Shortcut::Byte,
            _ => *known.entry(state).or_insert_with(|| ideal(state)),
        })
        .collect();
    let mut words = Vec::new();
    let distinct = starts.iter().enumerate().filter(|&(row, start)| !starts[..row].contains(start));
    for (_, &start) in distinct.take(MAX_WORD_STARTS) {
        let Some((tables, first_bytes)) = words::find(dfa, runs, outcomes, start) else { continue };
        let index = words.iter().position(|known| *known == tables).unwrap_or(words.len());
        words.extend((index == words.len()).then_some(tables));
        for (row, _) in wanted.chunks_mut(256).zip(&starts).filter(|(_, &its)| its == start) {
            first_bytes
                .iter()
                .for_each(|&byte| row[usize::from(byte)] = Shortcut::Word { words: index });
        }
    }
    let list = most_useful(&wanted, words.len());
    let place_of = |shortcut: &Shortcut| list.iter().position(|other| other == shortcut);
    let place = |shortcut| place_of(shortcut).or(place_of(&Shortcut::Walk)).unwrap_or(0) as u8;
    let first_step = |(&state, shortcut): (&usize, &Shortcut)| match shortcut {
        Shortcut::Byte if state == 0 => Outcome::UNMATCHED.0,
        Shortcut::Byte => outcomes[state].0,
        _ => state,
    };
    let first_steps = states.iter().zip(&wanted).map(first_step).collect();
    Shortcuts { rows, index_of: wanted.iter().map(place).collect(), first_steps, list, words }
}

/// Where the row of each start begins, and the start state of each row.
fn rows(listed: Vec<u32>) -> (Vec<usize>, Vec<usize>) {
    if listed.len() <= MAX_OWN_ROWS {
        let starts = listed.iter().cycle().take(listed.len().next_power_of_two());
        return (Vec::new(), starts.map(|&start| start as usize).collect());
    }
    let (mut row_of, mut starts) = (FxHashMap::default(), Vec::new());
    let row = |start: u32| {
        *row_of.entry(start).or_insert_with(|| {
            starts.push(start as usize);
            256 * (starts.len() - 1)
        })
    };
    (listed.into_iter().map(row).collect(), starts)
}

/// `Byte`, the words, the plain walk, as many others as fit, and last the first run that is skipped.
fn most_useful(wanted: &[Shortcut], word_tables: usize) -> Vec<Shortcut> {
    let blank = wanted.iter().find(|s| matches!(s, Shortcut::Run { outcome: Outcome::SKIP, .. }));
    let words = (0..word_tables).map(|words| Shortcut::Word { words });
    let mut list: Vec<_> =
        [Shortcut::Byte].into_iter().chain(words).chain([Shortcut::Walk]).collect();
    for shortcut in wanted.iter().filter(|&shortcut| Some(shortcut) != blank) {
        if list.len() < MAX_SHORTCUTS - 1 && !list.contains(shortcut) {
            list.push(*shortcut);
        }
    }
    list.extend(blank);
    list
}

fn runs_ahead(sources: &[Vec<usize>], runs: &Runs) -> Vec<Ahead> {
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
