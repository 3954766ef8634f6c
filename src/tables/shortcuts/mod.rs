//! Chooses what the engine does on the first byte of a token.

mod ideal;

use rustc_hash::FxHashMap;

use self::ideal::Ideals;
use super::byte_dfa::ByteDfa;
use super::runs::Runs;
use super::words::{self, WordTables};
use crate::engine::machine::{State, DEAD};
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

pub fn choose(
    dfa: &ByteDfa,
    sources: &[Vec<State>],
    runs: &mut Runs,
    outcomes: &[Outcome],
    is_text: bool,
) -> Shortcuts {
    let Rows { offsets, starts } = Rows::new(dfa.listed_starts().states);
    let steps = |&start: &State| (0..=u8::MAX).map(move |byte| dfa.step(start, byte));
    let states: Vec<_> = starts.iter().flat_map(steps).collect();

    let ideals = Ideals::new(dfa, sources, runs, outcomes);
    let mut known = FxHashMap::default();
    let is_symbol = |entry: usize| !is_text || entry % 256 < 0x80;
    let mut wanted: Vec<_> = (states.iter().enumerate())
        .map(|(entry, &state)| match state {
            DEAD if is_symbol(entry) => Shortcut::Byte,
            _ => *known.entry(state).or_insert_with(|| ideals.of(state)),
        })
        .collect();
    let words = add_words(&mut wanted, &starts, |start| words::find(dfa, runs, outcomes, start));
    let list = most_useful(&wanted, words.len());
    let place_of = |shortcut: &Shortcut| list.iter().position(|other| other == shortcut);
    let place = |shortcut| place_of(shortcut).or(place_of(&Shortcut::Walk)).unwrap_or(0) as u8;
    let first_step = |(&state, shortcut): (&State, &Shortcut)| match shortcut {
        Shortcut::Byte if state == DEAD => Outcome::UNMATCHED.0,
        Shortcut::Byte => outcomes[state].0,
        _ => state,
    };
    let first_steps = states.iter().zip(&wanted).map(first_step).collect();
    Shortcuts {
        rows: offsets,
        index_of: wanted.iter().map(place).collect(),
        first_steps,
        list,
        words,
    }
}

/// Puts `Word` in the rows of the first starts, for each byte that their table of keywords serves.
/// Returns those tables, each once.
fn add_words(
    wanted: &mut [Shortcut],
    starts: &[State],
    mut find: impl FnMut(State) -> Option<(WordTables, Vec<u8>)>,
) -> Vec<WordTables> {
    let mut words = Vec::new();
    let distinct = starts.iter().enumerate().filter(|&(row, start)| !starts[..row].contains(start));
    for (_, &start) in distinct.take(MAX_WORD_STARTS) {
        let Some((tables, first_bytes)) = find(start) else { continue };
        let index = words.iter().position(|known| *known == tables).unwrap_or(words.len());
        words.extend((index == words.len()).then_some(tables));
        for (row, _) in wanted.chunks_mut(256).zip(starts).filter(|(_, &its)| its == start) {
            first_bytes
                .iter()
                .for_each(|&byte| row[usize::from(byte)] = Shortcut::Word { words: index });
        }
    }
    words
}

/// Which row of 256 entries each listed start has.
struct Rows {
    /// As [`Shortcuts::rows`].
    offsets: Vec<usize>,
    /// The start state of each row.
    starts: Vec<State>,
}

impl Rows {
    fn new(listed: Vec<u32>) -> Rows {
        if listed.len() <= MAX_OWN_ROWS {
            let starts = listed.iter().cycle().take(listed.len().next_power_of_two());
            return Rows {
                offsets: Vec::new(),
                starts: starts.map(|&start| start as State).collect(),
            };
        }
        let (mut offset_of, mut starts) = (FxHashMap::default(), Vec::new());
        let offset = |start: u32| {
            *offset_of.entry(start).or_insert_with(|| {
                starts.push(start as State);
                256 * (starts.len() - 1)
            })
        };
        Rows { offsets: listed.into_iter().map(offset).collect(), starts }
    }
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
