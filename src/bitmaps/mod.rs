//! Works out, from the tables of the initial condition, what a sweep by bitmaps may guess.

mod bytes;
mod guess;
mod guesser;
mod sorting;
mod start;

use self::guess::{Guess, Spoilers};
use self::guesser::Guesser;
use self::sorting::Sorting;
use self::start::Start;
use crate::branches::edges::Edges;
use crate::buffer::bitmaps::{Class, Classes};
use crate::engine::words::Hash;
use crate::tables::perfect_hash::{self, Layout};
use crate::tables::{LexerTables, Numbers};

/// A table with one bucket has at most this many bits of slots.
const MAX_SPARSE_BITS: u32 = 10;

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
    pub fn new(tables: &LexerTables) -> BitmapTables {
        let edges = &Edges::new(tables);
        let start = &Start::new(edges);
        let sorting = &Sorting::new(start);
        let mut guesser = Guesser { start, sorting, spoilers: Spoilers::default() };
        let mut by_first_byte: Vec<_> =
            (0..=u8::MAX).map(|byte| guesser.by_first_byte(byte)).collect();
        let by_key = guesser.by_key();

        let keys: Vec<_> = by_key.keys().map(|&key| [key, 0]).collect();
        let layout = perfect_hash::find(&keys, MAX_SPARSE_BITS);
        if layout.is_none() && !keys.is_empty() {
            // Without its keywords, the guess for a name would be wrong.
            by_first_byte.fill(Guess::WRONG);
        }
        let Layout { hash, moves, slots } = layout.unwrap_or_default();
        let by_slot = slots.iter().map(|slot| slot.map_or(Guess::WRONG, |[key, _]| by_key[&key]));
        BitmapTables {
            classes: sorting.classes(),
            skips_blanks: sorting.skips_blanks,
            is_caseless: sorting.is_caseless(),
            hash,
            moves: moves.into_iter().collect(),
            keys: slots.iter().map(|slot| slot.map_or(0, |[key, _]| key)).collect(),
            guesses: by_slot.chain(by_first_byte).map(|guess| guess.0).collect(),
            spoilers: guesser.spoilers.table(),
        }
    }

    /// Makes every guess wrong.
    #[cfg(any(test, fuzzing))]
    pub fn spoil(&mut self) {
        self.guesses.fill(Guess::WRONG.0);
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
