//! Sorts the bytes into the classes by which a sweep cuts its input.

use super::bytes::{ascii, class, Bytes};
use super::start::{Quotes, Start};
use crate::branches::words::WordTables;
use crate::buffer::bitmaps::{Class, Classes};

/// The members of each class. No byte is in two of `blanks`, `words` and `operators`.
pub struct Sorting<'t> {
    pub blanks: Bytes,
    pub skips_blanks: bool,
    pub words: Bytes,
    /// The table of keywords whose run `words` is, if there is one.
    pub names: Option<&'t WordTables>,
    pub operators: Bytes,
    pub quotes: Option<Quotes>,
    openers: Bytes,
}

impl<'t> Sorting<'t> {
    pub fn new(start: &'t Start<'t>) -> Self {
        let skipped = start.skipped_blanks();
        let skips_blanks = !skipped.is_empty();
        let blanks = if skips_blanks { skipped } else { start.loop_after(b' ') };
        // A sweep folds the case of whatever starts with a letter, so every letter must be a name's.
        let letters = ascii(|byte| byte.is_ascii_alphabetic());
        let names = (b'a'..=b'z').find_map(|byte| start.words(byte)).filter(|names| {
            !names.is_caseless || letters.is_subset(&ascii(|byte| names.run.contains(byte)))
        });
        let words = names
            .map_or_else(|| start.loop_after(b'q'), |names| ascii(|byte| names.run.contains(byte)));
        let words = &words - &blanks;

        let is_taken = |byte| blanks.contains(&byte) || words.contains(&byte);
        let quotes = start.quotes().filter(|quotes| !is_taken(quotes.byte));
        let is_free =
            |byte| !is_taken(byte) && quotes.as_ref().is_none_or(|quotes| quotes.byte != byte);
        let openers =
            ascii(|byte| is_free(byte) && start.bytes_after(&[byte].into()).contains(&b' '));
        let mut operators = ascii(|byte| !is_taken(byte) && !start.stands_alone(byte));
        if words.is_empty() {
            // Data has numbers and a few literals, each of which is best one stretch.
            let within = start.bytes_after(&(&operators - &openers));
            operators.extend(within.into_iter().filter(|&byte| is_free(byte)));
        }
        Sorting { blanks, skips_blanks, words, names, operators, quotes, openers }
    }

    /// Whether a sweep folds the case of each token that starts with a letter.
    pub fn is_caseless(&self) -> bool {
        self.names.is_some_and(|names| names.is_caseless)
    }

    /// The bytes that a sweep joins to this one.
    pub fn stretch_of(&self, byte: u8) -> Bytes {
        let classes = [&self.blanks, &self.words, &self.operators];
        classes.into_iter().find(|class| class.contains(&byte)).cloned().unwrap_or_default()
    }

    /// The classes in the form that a sweep tests.
    pub fn classes(&self) -> Classes<Class> {
        let of = |bytes: &Bytes| class(|byte| bytes.contains(&byte));
        Classes {
            blanks: of(&self.blanks),
            words: of(&self.words),
            operators: of(&self.operators),
            quotes: class(|byte| self.quotes.as_ref().is_some_and(|quotes| quotes.byte == byte)),
            quoted: class(|byte| {
                self.quotes.as_ref().is_some_and(|quotes| quotes.run.contains(byte))
            }),
            openers: of(&self.openers),
        }
    }
}
