//! The sweep by bitmaps, which has a bit for each of 64 bytes.
//!
//! Bytes are sorted into classes. A stretch of the bytes of words, one of those of operators, a quoted
//! string or any other byte is mostly a token. So where tokens start and end is worked out for the whole
//! window at once, and a hash then names each with no branch. Where that guess fails the tables find the
//! token, so the classes bear on speed alone.

use super::super::engine::automaton::Automaton;
use super::super::engine::machine::Cells;
use super::super::engine::outcome::{Found, Outcome};
use super::super::engine::words::Hash;
use super::debt::Debt;
use super::sink::Sink;
use super::step::Buffered;

/// How many bytes are looked at together.
pub const WINDOW: usize = 64;

/// It takes five tokens to make up for one that the tables have to find.
type Misses = Debt<5, 100>;

/// The most bytes of a token that are looked up.
pub const KEY_LENGTH: usize = 8;

/// What the generator knows about the tokens of the initial condition.
pub struct Bitmaps<'t> {
    pub classes: Classes<Class>,
    /// Whether blanks are dropped, and not tokens.
    pub skips_blanks: bool,
    /// Whether the key of a token that starts with a letter has its case folded.
    pub is_caseless: bool,
    pub hash: Hash,
    pub moves: Cells<'t>,
    pub keys: &'t [u64],
    /// For each key, and then for each first byte of a token that has none: its outcome in the low half,
    /// and in the high half a bit for the bytes after which the guess is wrong.
    pub guesses: &'t [u32],
    /// For each byte, those bits in its high half.
    pub spoilers: &'t [u32; 256],
}

/// A set of bytes, as a vector of them is tested against it.
#[derive(Clone, Copy)]
pub struct Class {
    /// For each low half of an ASCII byte, a bit for each high half with which it differs from the others.
    pub rows: [u8; 16],
    /// Whether the bytes that are not ASCII are members.
    pub has_others: bool,
}

/// Something for each class of bytes.
#[derive(Clone, Copy)]
pub struct Classes<T> {
    pub blanks: T,
    pub words: T,
    pub operators: T,
    /// The byte that opens and closes a string.
    pub quotes: T,
    /// The bytes that a string can hold with no escape.
    pub quoted: T,
    /// Those that may start a token with blanks in it, such as a comment.
    pub openers: T,
}

impl<T: Copy> Classes<T> {
    #[inline(always)]
    pub fn map<U>(&self, mut change: impl FnMut(T) -> U) -> Classes<U> {
        Classes {
            blanks: change(self.blanks),
            words: change(self.words),
            operators: change(self.operators),
            quotes: change(self.quotes),
            quoted: change(self.quoted),
            openers: change(self.openers),
        }
    }
}

impl Bitmaps<'_> {
    /// The guess for the token that is the first `length` of these little-endian bytes.
    #[inline(always)]
    fn guess(&self, bytes: u64, length: usize) -> u32 {
        let otherwise = self.keys.len() + bytes as u8 as usize;
        if self.keys.is_empty() {
            return self.guesses[otherwise];
        }
        let key = key(bytes, length, self.is_caseless);
        let (bucket, slot) = self.hash.of([key, 0]);
        let slot = (slot ^ self.moves.get(bucket)) & (self.keys.len() - 1);
        self.guesses[if self.keys[slot] == key { slot } else { otherwise }]
    }
}

/// The key of the token that is the first `length` of these little-endian bytes.
#[inline(always)]
pub fn key(bytes: u64, length: usize, is_caseless: bool) -> u64 {
    const MASKS: [u64; WINDOW + 1] = {
        let (mut masks, mut length) = ([u64::MAX; WINDOW + 1], 0);
        while length < KEY_LENGTH {
            masks[length] = (1 << (8 * length)) - 1;
            length += 1;
        }
        masks
    };
    let is_folded = is_caseless && (bytes as u8).is_ascii_alphabetic();
    (bytes | (0x2020_2020_2020_2020 * is_folded as u64)) & MASKS[length]
}

/// The members of each class in a window, and the bytes from each opening quote up to the closing one.
pub type Sorted = (Classes<u64>, u64);

/// Where the tokens of a window lie, as far as its bitmaps show that.
#[derive(Clone, Copy)]
struct Layout {
    starts: u64,
    /// The last byte of each token that lies whole in the window, before any that needs the tables.
    lasts: u64,
    /// Where the token after those starts, or the size of the window if it has none.
    next: usize,
    /// Whether that token needs the tables.
    is_cut: bool,
}

impl Layout {
    #[inline(always)]
    fn of((classes, within): Sorted, skips_blanks: bool) -> Layout {
        let Classes { blanks, words, operators, quotes, quoted, openers } = classes;
        // The bytes that belong to a token, and those to which the next byte is joined.
        let (solid, joined_blanks) =
            if skips_blanks { (!blanks | within, 0) } else { (!0, blanks & blanks >> 1) };
        let joined = words & words >> 1 | operators & operators >> 1 | joined_blanks | within;
        let starts = solid & !(joined << 1);
        let trouble = starts & openers | within & !quotes & !quoted;
        // The window's last byte may be joined to the next one's first.
        let stops = trouble | solid & 1 << (WINDOW - 1);
        let up_to_stop = stops ^ stops.wrapping_sub(1);
        let next = if stops == 0 { WINDOW } else { (starts & up_to_stop | 1).ilog2() as usize };
        Layout {
            starts,
            lasts: solid & !joined & up_to_stop >> 1,
            next,
            is_cut: trouble != 0 || next == 0,
        }
    }

    #[inline(always)]
    fn drop_first(&mut self) {
        self.starts &= self.starts.wrapping_sub(1);
        self.lasts &= self.lasts.wrapping_sub(1);
    }
}

/// A window, and as many bytes more as a key at its end takes.
type Bytes = [u8; WINDOW + KEY_LENGTH];

/// Gives `sink` the matches from `position` on, up to a window's size before the end of the input at most.
#[inline(always)]
pub fn sweep(
    (automaton, bitmaps): (impl Automaton, &Bitmaps<'_>),
    classify: impl Fn(&[u8; WINDOW]) -> Sorted,
    sink: &mut Sink<'_, '_, impl Buffered>,
) -> Option<usize> {
    let (input, (mut position, _)) = (sink.job.input, sink.job.place());
    let mut misses = Misses::default();
    // `position` is where the last match ended, and only skipped blanks lie between it and the window.
    let mut ahead = look(input, position, bitmaps, &classify);
    'windows: while let Some((window, bytes, mut layout)) = ahead {
        // The processor can work on this while it finds out how many tokens the window has.
        ahead = if layout.is_cut {
            None
        } else {
            look(input, window + layout.next, bitmaps, &classify)
        };
        loop {
            let (taken, refused) = take_guesses(bitmaps, (window, bytes), &mut layout, sink);
            position = if taken > 0 { window + taken } else { position };
            if layout.lasts == 0 && !layout.is_cut {
                continue 'windows;
            }
            let start = window + layout.starts.trailing_zeros() as usize;
            let end = window + layout.lasts.trailing_zeros() as usize + 1;
            position = match refused {
                Some(outcome) => sink.take(Found { start, end, outcome }, 0)?,
                None => take_past(automaton, (position, start), sink)?,
            };
            let holds = layout.lasts != 0 && position == end;
            if !(refused.is_some() && holds || misses.add(sink.count())) {
                break 'windows;
            }
            // If the guess had the right end, the rest of the layout holds.
            if !holds {
                ahead = look(input, position, bitmaps, &classify);
                continue 'windows;
            }
            layout.drop_first();
        }
    }
    Some(position)
}

/// The window at a position with its bytes and its layout, if there are enough bytes.
#[inline(always)]
fn look<'i>(
    input: &'i [u8],
    window: usize,
    bitmaps: &Bitmaps<'_>,
    classify: &impl Fn(&[u8; WINDOW]) -> Sorted,
) -> Option<(usize, &'i Bytes, Layout)> {
    let bytes: &Bytes = input.get(window..)?.first_chunk()?;
    Some((window, bytes, Layout::of(classify(bytes.first_chunk()?), bitmaps.skips_blanks)))
}

/// Takes the tokens of a window until a guess is wrong, or the sink refuses its outcome. Returns where
/// the last has ended in the window, or 0, and that outcome.
#[inline(always)]
fn take_guesses(
    bitmaps: &Bitmaps<'_>,
    (window, bytes): (usize, &Bytes),
    layout: &mut Layout,
    sink: &mut Sink<'_, '_, impl Buffered>,
) -> (usize, Option<Outcome>) {
    let mut taken = 0;
    while layout.lasts != 0 {
        let (start, last) =
            (layout.starts.trailing_zeros() as usize, layout.lasts.trailing_zeros() as usize);
        let Some(&first_bytes) = bytes[start..].first_chunk() else { break };
        let guess =
            bitmaps.guess(u64::from_le_bytes(first_bytes), (last + 1).wrapping_sub(start) % WINDOW);
        if guess & bitmaps.spoilers[bytes[last + 1] as usize] != 0 {
            break;
        }
        let outcome = Outcome(guess as u16 as usize);
        if !sink.push(outcome, window, start..last + 1) {
            return (taken, Some(outcome));
        }
        taken = last + 1;
        layout.drop_first();
    }
    (taken, None)
}

/// Takes the match at `start` by the tables, and returns where it ends. Only skipped blanks lie between
/// `position` and there, but a character that is not ASCII may belong to them.
#[inline(always)]
fn take_past(
    automaton: impl Automaton,
    (position, start): (usize, usize),
    sink: &mut Sink<'_, '_, impl Buffered>,
) -> Option<usize> {
    let input = sink.job.input;
    let mut from = if input.get(start).is_some_and(u8::is_ascii) { start } else { position };
    while from <= start {
        from = sink.take(find(automaton, input, from), 0)?;
    }
    Some(from)
}

/// It is kept apart, so that the loop of a sweep has the registers to itself.
#[inline(never)]
fn find(automaton: impl Automaton, input: &[u8], position: usize) -> Found {
    automaton.find(0, input, position, false)
}
