//! Works out, from the tables of the initial condition, what a sweep by bitmaps may guess.

use std::collections::{BTreeMap, BTreeSet};

use super::perfect_hash;
use super::Numbers;
use crate::buffer::bitmaps::{key, Class, Classes, KEY_LENGTH};
use crate::engine::machine::{State, DEAD};
use crate::engine::tables::{Outcome, Shortcut, Tables};
use crate::engine::words::{Hash, Words};

/// The guess that every byte spoils.
const WRONG: u32 = 1 << 31;

/// The most operators, and prefixes of them, that are looked at.
const MAX_OPERATORS: usize = 400;

/// A table with one bucket has at most this many bits of slots.
const MAX_SPARSE_BITS: u32 = 10;

type Bytes = BTreeSet<u8>;

/// It owns what `Bitmaps` borrows.
pub struct BitmapTables {
    pub classes: Classes<Class>,
    pub skips_blanks: bool,
    pub is_caseless: bool,
    pub hash: Hash,
    pub moves: Numbers,
    pub keys: Vec<u64>,
    pub guesses: Vec<u32>,
    pub spoilers: [u32; 256],
}

impl BitmapTables {
    pub fn new(tables: &Tables<'_>) -> BitmapTables {
        let start = Start::new(tables);
        let skipped = start.skipped_blanks();
        let blanks = if skipped.is_empty() { start.loop_after(b' ') } else { skipped.clone() };
        // A sweep folds the case of whatever starts with a letter, so every letter must be a name's.
        let has_letters = |names: &Words<'_>| {
            ascii(|byte| byte.is_ascii_alphabetic())
                .iter()
                .all(|&byte| tables.runs[names.run].contains(byte))
        };
        let names = (b'a'..=b'z')
            .find_map(|byte| start.words(byte))
            .filter(|names| !names.is_caseless || has_letters(names));
        let words = &match names {
            Some(names) => ascii(|byte| tables.runs[names.run].contains(byte)),
            None => start.loop_after(b'q'),
        } - &blanks;
        let is_taken = |byte| blanks.contains(&byte) || words.contains(&byte);
        let quotes = start.quotes().filter(|quotes| !is_taken(quotes.byte));
        let mut operators = ascii(|byte| !is_taken(byte) && !start.stands_alone(byte));
        let is_quote = |byte| quotes.is_some_and(|quotes| quotes.byte == byte);
        let openers = ascii(|byte| {
            !is_taken(byte) && !is_quote(byte) && start.bytes_after(&[byte].into()).contains(&b' ')
        });
        if words.is_empty() {
            // Data has numbers and a few literals, each of which is best one stretch.
            let within = start.bytes_after(&(&operators - &openers));
            operators.extend(within.into_iter().filter(|&byte| !is_taken(byte) && !is_quote(byte)));
        }
        let mut guesser = Guesser {
            start,
            names,
            quotes,
            classes: [blanks, words, operators],
            exits: Vec::new(),
        };

        let defaults: Vec<_> = (0..=u8::MAX).map(|byte| guesser.default(byte)).collect();
        let known = guesser.known_tokens();
        let all_keys: Vec<_> = known.keys().map(|&key| [key, 0]).collect();
        let layout =
            (!known.is_empty()).then(|| perfect_hash::find(&all_keys, MAX_SPARSE_BITS)).flatten();
        // Without its keywords, the guess for a name would be wrong.
        let is_lost = !known.is_empty() && layout.is_none();
        let layout = layout.unwrap_or_default();
        let guesses = layout.slots.iter().map(|slot| slot.map_or(WRONG, |[key, _]| known[&key]));
        let [blanks, words, operators] =
            guesser.classes.each_ref().map(|set| class(|byte| set.contains(&byte)));
        BitmapTables {
            classes: Classes {
                blanks,
                words,
                operators,
                quotes: class(is_quote),
                quoted: class(|byte| {
                    quotes.is_some_and(|quotes| tables.runs[quotes.run].contains(byte))
                }),
                openers: class(|byte| openers.contains(&byte)),
            },
            skips_blanks: !skipped.is_empty(),
            is_caseless: names.is_some_and(|names| names.is_caseless),
            hash: layout.hash,
            keys: layout.slots.iter().map(|slot| slot.map_or(0, |[key, _]| key)).collect(),
            guesses: guesses
                .chain(defaults.iter().map(|&guess| if is_lost { WRONG } else { guess }))
                .collect(),
            moves: layout.moves.into_iter().collect(),
            spoilers: std::array::from_fn(|byte| guesser.spoiler(byte as u8)),
        }
    }

    /// The buffer's view of them.
    #[cfg(any(test, fuzzing))]
    pub fn view(&self) -> crate::buffer::bitmaps::Bitmaps<'_> {
        let &BitmapTables { classes, skips_blanks, is_caseless, hash, .. } = self;
        let (moves, keys, guesses) = (self.moves.cells(), &self.keys[..], &self.guesses[..]);
        crate::buffer::bitmaps::Bitmaps {
            classes,
            skips_blanks,
            is_caseless,
            hash,
            moves,
            keys,
            guesses,
            spoilers: &self.spoilers,
        }
    }
}

/// The ASCII bytes that pass a test, but for the zero, which stands for the end of the input.
fn ascii(test: impl Fn(u8) -> bool) -> Bytes {
    (1..0x80).filter(|&byte| test(byte)).collect()
}

fn class(is_member: impl Fn(u8) -> bool) -> Class {
    let has_others = (0x80..=u8::MAX).all(&is_member);
    let row = |low: usize| {
        (0..8).map(|high| u8::from(is_member(high << 4 | low as u8) != has_others) << high).sum()
    };
    Class { rows: std::array::from_fn(row), has_others }
}

/// This byte, any number of the run's, and this byte again lead to the state `closed`.
#[derive(Clone, Copy)]
struct Quotes {
    byte: u8,
    run: usize,
    closed: State,
}

/// The initial condition, as far as it does not depend on the byte before a token.
struct Start<'t> {
    tables: &'t Tables<'t>,
    states: Vec<State>,
}

impl<'t> Start<'t> {
    fn new(tables: &'t Tables<'t>) -> Self {
        let befores = [None, Some(b'\n'), Some(b'\r'), Some(b'a'), Some(b' ')];
        Start { tables, states: befores.map(|before| tables.machine.start(0, before)).to_vec() }
    }

    fn step(&self, state: State, byte: u8) -> State {
        self.tables.machine.step(state, byte)
    }

    fn first(&self, byte: u8) -> Option<State> {
        let state = self.step(self.states[0], byte);
        self.states.iter().all(|&start| self.step(start, byte) == state).then_some(state)
    }

    /// The first row of shortcuts is that of the first start.
    fn shortcut(&self, byte: u8) -> Option<Shortcut> {
        self.first(byte)
            .map(|_| self.tables.shortcuts[usize::from(self.tables.shortcut_of[usize::from(byte)])])
    }

    fn words(&self, byte: u8) -> Option<&'t Words<'t>> {
        let Shortcut::Word { words } = self.shortcut(byte)? else { return None };
        Some(&self.tables.words[words])
    }

    fn outcome(&self, state: State) -> Outcome {
        Outcome(self.tables.outcomes.get(state))
    }

    fn rule(&self, outcome: Outcome) -> Option<usize> {
        outcome.rule(self.tables.rule_outcomes.count())
    }

    /// The bytes on which the state after `first` loops, if `first` is among them.
    fn loop_after(&self, first: u8) -> Bytes {
        let state =
            self.first(first).filter(|&state| state != DEAD && self.step(state, first) == state);
        state.map_or(Bytes::new(), |state| ascii(|byte| self.step(state, byte) == state))
    }

    /// Whether the byte is a whole token, or opens a string.
    fn stands_alone(&self, byte: u8) -> bool {
        match self.shortcut(byte) {
            Some(Shortcut::Byte) => self.first(byte) != Some(DEAD),
            Some(Shortcut::Enclosed { .. }) => true,
            _ => false,
        }
    }

    /// The commonest quotes that make a token.
    fn quotes(&self) -> Option<Quotes> {
        b"\"'`".iter().find_map(|&byte| match self.shortcut(byte)? {
            Shortcut::Enclosed { run, body, closer, .. } if closer == byte => {
                Some(Quotes { byte, run, closed: self.step(body, closer) })
            }
            _ => None,
        })
    }

    /// The bytes that can stand second, third or fourth in a token that starts with one of these.
    fn bytes_after(&self, firsts: &Bytes) -> Bytes {
        let mut states: BTreeSet<_> = firsts
            .iter()
            .flat_map(|&first| self.states.iter().map(move |&start| self.step(start, first)))
            .collect();
        for _ in 0..2 {
            let next = |&state: &State| (1..0x80).map(move |byte| self.step(state, byte));
            states.extend(states.iter().flat_map(next).collect::<Vec<_>>());
        }
        ascii(|byte| states.iter().any(|&state| self.step(state, byte) != DEAD))
    }

    /// The bytes of which any stretch is dropped, whatever ASCII byte follows it.
    fn skipped_blanks(&self) -> Bytes {
        let mut blanks = ascii(|byte| {
            self.first(byte).is_some_and(|state| self.outcome(state) == Outcome::SKIP)
        });
        while let Some(&byte) = blanks.iter().find(|&&byte| !self.only_skips(byte, &blanks)) {
            blanks.remove(&byte);
        }
        blanks
    }

    fn only_skips(&self, first: u8, blanks: &Bytes) -> bool {
        let mut states = Vec::from_iter(self.first(first));
        for index in 0.. {
            let Some(&state) = states.get(index) else { break };
            for (byte, next) in (0..0x80)
                .map(|byte| (byte, self.step(state, byte)))
                .filter(|&(_, next)| next != DEAD)
            {
                if !blanks.contains(&byte)
                    || self.outcome(next) != Outcome::SKIP
                    || states.len() > 16
                {
                    return false;
                }
                states.extend((!states.contains(&next)).then_some(next));
            }
        }
        true
    }
}

struct Guesser<'t> {
    start: Start<'t>,
    names: Option<&'t Words<'t>>,
    quotes: Option<Quotes>,
    /// Blanks, words and operators.
    classes: [Bytes; 3],
    /// For each bit of a guess, the bytes that spoil it.
    exits: Vec<Bytes>,
}

impl Guesser<'_> {
    fn class_of(&self, byte: u8) -> Bytes {
        self.classes.iter().find(|class| class.contains(&byte)).cloned().unwrap_or_default()
    }

    /// Whether the table of keywords tells all about the words that start with this byte.
    fn starts_name(&self, byte: u8) -> bool {
        let (Some(names), Some(own)) = (self.names, self.start.words(byte)) else { return false };
        std::ptr::eq(names, own)
            && self.classes[1].contains(&byte)
            && (!names.is_caseless || byte.is_ascii_alphabetic())
    }

    /// The guess for a token that starts with `first` and leads to `state`.
    fn guess(&mut self, first: u8, state: State) -> u32 {
        let Some(rule) =
            self.start.rule(self.start.outcome(state)).and_then(|rule| u16::try_from(rule).ok())
        else {
            return WRONG;
        };
        // The state of a name stands for others, which may go on with any character that is not ASCII.
        let is_name = self.starts_name(first);
        let goes_on = |&byte: &u8| {
            byte == 0 || is_name && !byte.is_ascii() || self.start.step(state, byte) != DEAD
        };
        let mut exits = self.class_of(first);
        exits.extend((0..=u8::MAX).filter(goes_on));
        let bit = self.exits.iter().position(|known| *known == exits).unwrap_or(self.exits.len());
        if bit == 15 {
            return WRONG;
        }
        self.exits.extend((bit == self.exits.len()).then_some(exits));
        1 << (16 + bit) | u32::from(rule)
    }

    /// The guess for a token that starts with this byte and has no key.
    fn default(&mut self, first: u8) -> u32 {
        if let Some(quotes) = self.quotes.filter(|quotes| quotes.byte == first) {
            return self.guess(first, quotes.closed);
        }
        let stretch = self.class_of(first);
        let state = match (self.names, self.start.first(first)) {
            (Some(names), _) if self.starts_name(first) => {
                names.states.get(names.states.count() - 1)
            }
            (_, Some(state))
                if stretch.iter().all(|&byte| self.start.step(state, byte) == state) =>
            {
                state
            }
            _ => return WRONG,
        };
        if (1..0x80).contains(&first) {
            self.guess(first, state)
        } else {
            WRONG
        }
    }

    /// The guesses for keywords, operators and single digits, by their keys. Data has no names, and
    /// its tokens are spared the lookup.
    fn known_tokens(&mut self) -> BTreeMap<u64, u32> {
        let mut known = BTreeMap::new();
        if self.classes[1].is_empty() {
            return known;
        }
        let keywords = self.names.iter().flat_map(|names| {
            names
                .keys
                .chunks(2)
                .enumerate()
                .map(|(slot, halves)| (halves[0], names.states.get(slot)))
        });
        for (key, state) in keywords.collect::<Vec<_>>() {
            let [first, .., last] = key.to_le_bytes();
            if self.starts_name(first) {
                known.insert(key, if last == 0 { self.guess(first, state) } else { WRONG });
            }
        }

        let is_folded = |byte: u8| {
            self.names.is_some_and(|names| names.is_caseless) && byte.is_ascii_alphabetic()
        };
        let firsts = (&self.classes[1] | &self.classes[2])
            .into_iter()
            .filter(|&byte| !self.starts_name(byte) && !is_folded(byte));
        let mut texts: Vec<_> =
            firsts.filter_map(|byte| Some((vec![byte], self.start.first(byte)?))).collect();
        texts.retain(|&(ref text, state)| state != DEAD && self.default(text[0]) == WRONG);
        for index in 0..MAX_OPERATORS {
            let Some((text, state)) = texts.get(index).cloned() else { break };
            let guess = self.guess(text[0], state);
            if guess != WRONG {
                let bytes = std::array::from_fn(|at| text.get(at).copied().unwrap_or(0));
                known.insert(key(u64::from_le_bytes(bytes), text.len(), false), guess);
            }
            let operators = &self.classes[2];
            let is_open = !operators.iter().any(|&byte| self.start.step(state, byte) == state);
            if operators.contains(&text[0]) && is_open && text.len() < KEY_LENGTH / 2 {
                let steps = operators
                    .iter()
                    .map(|&byte| ([&text[..], &[byte]].concat(), self.start.step(state, byte)));
                texts.extend(steps.filter(|&(_, next)| next != DEAD));
            }
        }
        known
    }

    fn spoiler(&self, byte: u8) -> u32 {
        let bits = self.exits.iter().enumerate().filter(|(_, exits)| exits.contains(&byte));
        bits.fold(WRONG, |spoiler, (bit, _)| spoiler | 1 << (16 + bit))
    }
}
