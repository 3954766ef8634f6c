//! Guesses the rule of each token that a sweep cuts out: by its key, or else by its first byte.

use std::collections::BTreeMap;

use super::guess::{Guess, Spoilers};
use super::sorting::Sorting;
use super::start::Start;
use crate::buffer::bitmaps::{key, KEY_LENGTH};
use crate::engine::machine::{State, DEAD};

/// The most operators, and prefixes of them, that are looked at.
const MAX_OPERATORS: usize = 400;

/// The most bytes of an operator that has a key.
const MAX_OPERATOR_LENGTH: usize = KEY_LENGTH / 2;

pub struct Guesser<'g> {
    pub start: &'g Start<'g>,
    pub sorting: &'g Sorting<'g>,
    pub spoilers: Spoilers,
}

impl Guesser<'_> {
    /// The guess for a token that starts with this byte and has no key.
    pub fn by_first_byte(&mut self, first: u8) -> Guess {
        if let Some(quotes) = self.sorting.quotes.as_ref().filter(|quotes| quotes.byte == first) {
            return self.guess(first, quotes.closed);
        }
        let stretch = self.sorting.stretch_of(first);
        let loops =
            |&state: &State| stretch.iter().all(|&byte| self.start.step(state, byte) == state);
        let state = match self.sorting.names {
            Some(names) if self.starts_name(first) => Some(names.name),
            _ => self.start.first(first).filter(loops),
        };
        match (first, state) {
            (1..0x80, Some(state)) => self.guess(first, state),
            _ => Guess::WRONG,
        }
    }

    /// The guesses for keywords, operators and single digits, by their keys. Data has no names, and
    /// its tokens are spared the lookup.
    pub fn by_key(&mut self) -> BTreeMap<u64, Guess> {
        let mut known = BTreeMap::new();
        if !self.sorting.words.is_empty() {
            self.add_keywords(&mut known);
            self.add_operators(&mut known);
        }
        known
    }

    fn add_keywords(&mut self, known: &mut BTreeMap<u64, Guess>) {
        let Some(names) = self.sorting.names else { return };
        for (slot, &key) in names.keys.iter().step_by(2).enumerate() {
            let [first, .., last] = key.to_le_bytes();
            if self.starts_name(first) {
                // A key that is full stands for all longer words too.
                let is_whole = last == 0;
                let state = names.states.cells().get(slot);
                known.insert(key, if is_whole { self.guess(first, state) } else { Guess::WRONG });
            }
        }
    }

    /// Adds the short stretches whose first byte does not tell their rule, the shortest first.
    fn add_operators(&mut self, known: &mut BTreeMap<u64, Guess>) {
        let (start, Sorting { words, operators, .. }) = (self.start, self.sorting);
        let is_folded = |byte: u8| self.sorting.is_caseless() && byte.is_ascii_alphabetic();
        let firsts =
            words.union(operators).filter(|&&byte| !self.starts_name(byte) && !is_folded(byte));
        let mut texts: Vec<_> =
            firsts.filter_map(|&byte| Some((vec![byte], start.first(byte)?))).collect();
        texts.retain(|(text, state)| *state != DEAD && self.by_first_byte(text[0]) == Guess::WRONG);
        for index in 0..MAX_OPERATORS {
            let Some((text, state)) = texts.get(index).cloned() else { break };
            let guess = self.guess(text[0], state);
            if guess != Guess::WRONG {
                let bytes = std::array::from_fn(|at| text.get(at).copied().unwrap_or(0));
                known.insert(key(u64::from_le_bytes(bytes), text.len(), false), guess);
            }
            let loops = operators.iter().any(|&byte| start.step(state, byte) == state);
            if operators.contains(&text[0]) && !loops && text.len() < MAX_OPERATOR_LENGTH {
                let longer = |&byte: &u8| ([&text[..], &[byte]].concat(), start.step(state, byte));
                texts.extend(operators.iter().map(longer).filter(|&(_, next)| next != DEAD));
            }
        }
    }

    /// Whether the table of keywords tells all about the words that start with this byte.
    fn starts_name(&self, byte: u8) -> bool {
        let Some(names) = self.sorting.names else { return false };
        let is_served = |byte| self.start.words(byte).is_some_and(|own| std::ptr::eq(names, own));
        // Both cases of a letter share their keys, so the table must serve both.
        let folds = byte.is_ascii_alphabetic() && is_served(byte ^ 0x20);
        is_served(byte) && self.sorting.words.contains(&byte) && (!names.is_caseless || folds)
    }

    /// The guess for a token that starts with `first` and leads to `state`.
    fn guess(&mut self, first: u8, state: State) -> Guess {
        let Some(outcome) = self.start.outcome(state).and_then(|it| u16::try_from(it.0).ok())
        else {
            return Guess::WRONG;
        };
        // The state of a name stands for others, which may go on with any character that is not ASCII.
        let is_name = self.starts_name(first);
        let goes_on = |&byte: &u8| {
            byte == 0 || is_name && !byte.is_ascii() || !self.start.ends_before(state, byte)
        };
        let mut bytes = self.sorting.stretch_of(first);
        bytes.extend((0..=u8::MAX).filter(goes_on));
        self.spoilers.guess(outcome, bytes)
    }
}
