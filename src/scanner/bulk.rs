//! Takes tokens in batches from the engine's lanes, and leaves to the table walk what those cannot tell.

use std::ops::Range;

use crate::engine::lanes::{Batch, Fused, Lanes, Match, MAX_STRETCH, MIN_STRETCH};
use crate::engine::outcome::{Numbering, Outcome};
use crate::engine::tables::Tables;
use crate::fused::FusedTables;

/// After so many tokens of one stretch that the lanes could not tell, the rest of it is left too.
const MAX_MISSES: usize = 32;

pub type Token = (Option<usize>, Range<usize>);

pub struct Bulk<'s> {
    /// There are none for a short input.
    lanes: Option<Box<Work<'s>>>,
    input: &'s [u8],
    numbering: Numbering,
    /// The bytes that were walked last, from whose start the matches count.
    stretch: Range<usize>,
    /// The matches of the batch that are still to be taken.
    left: Range<usize>,
    /// The last match of the batch. It is a guess until the next has come.
    held: Option<Match>,
    phase: Phase,
    misses: usize,
}

struct Work<'s> {
    fused: Fused<'s>,
    lanes: Lanes,
    batch: Batch,
}

/// What is to be done when the batch is empty.
#[derive(Clone, Copy)]
enum Phase {
    /// The stretch has more matches.
    Reading,
    /// The walk is to find all that start up to this position, and then the lanes go on.
    Missed(usize),
    /// The walk is to find all that start before this position.
    Resting(usize),
}

impl<'s> Bulk<'s> {
    pub fn new(fused: Option<&'s FusedTables>, input: &'s [u8], numbering: Numbering) -> Self {
        let work = |fused: &'s FusedTables| {
            Box::new(Work {
                fused: fused.view(),
                lanes: Lanes::default(),
                batch: [Match::default(); 256],
            })
        };
        let lanes = fused.filter(|_| input.len() >= MIN_STRETCH).map(work);
        Bulk {
            lanes,
            input,
            numbering,
            stretch: 0..0,
            left: 0..0,
            held: None,
            phase: Phase::Resting(0),
            misses: 0,
        }
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<Token> {
        let index = self.left.next()?;
        Some(token(&self.lanes.as_ref()?.batch[index % 256], self.stretch.start, self.numbering))
    }

    /// Takes all that is left of the batch.
    #[inline(always)]
    pub fn drain(&mut self) -> impl Iterator<Item = Token> + '_ {
        let (left, origin, numbering) =
            (std::mem::take(&mut self.left), self.stretch.start, self.numbering);
        let matches = self.lanes.as_ref().map_or(&[][..], |work| &work.batch[left]);
        matches.iter().map(move |found| token(found, origin, numbering))
    }

    /// Makes a batch of the tokens from `position` on, moves that to their end, and takes the first. If
    /// there is none, the walk must find the next.
    #[inline(always)]
    pub fn refill(&mut self, tables: &Tables<'_>, position: &mut usize) -> Option<Token> {
        match (&self.lanes, self.phase) {
            (None, _) => None,
            (_, Phase::Resting(until)) if *position < until => None,
            (_, Phase::Missed(start)) if *position <= start => None,
            _ => self.read(tables, position),
        }
    }

    #[inline(never)]
    fn read(&mut self, tables: &Tables<'_>, position: &mut usize) -> Option<Token> {
        let Work { fused, lanes, batch } = &mut **self.lanes.as_mut()?;
        let fused = &Fused { ..*fused };
        let before = tables.before(self.input, *position);
        let entry = fused.starts[tables.machine.start_index(0, before)] as u16;
        match self.phase {
            Phase::Reading => {}
            Phase::Missed(_) => lanes.restart(*position - self.stretch.start, entry),
            Phase::Resting(_) if self.input.len() - *position < MIN_STRETCH => {
                self.phase = Phase::Resting(usize::MAX);
                return None;
            }
            Phase::Resting(_) => {
                self.stretch = *position..self.input.len().min(*position + MAX_STRETCH);
                lanes.walk(stepper(fused), &self.input[self.stretch.clone()], entry);
                self.misses = 0;
            }
        }
        self.phase = Phase::Reading;
        let Range { start, end } = self.stretch;
        while let Some(matches) = lanes.read(fused, &self.input[start..end], batch) {
            let miss = first_retry(matches);
            let (earlier, sure, last) = match &matches[..miss.unwrap_or(matches.len())] {
                [sure @ .., last] => (self.held, sure, Some(*last)),
                [] => (None, &[][..], self.held),
            };
            (self.left, self.held) = (0..sure.len(), last.filter(|_| miss.is_none()));
            if let Some(miss) = miss {
                self.misses += 1;
                self.phase = match self.misses < MAX_MISSES {
                    true => Phase::Missed(start + usize::from(matches[miss].start)),
                    false => Phase::Resting(end),
                };
            }
            if let Some(last) = sure.last().or(earlier.as_ref()) {
                *position = start + usize::from(last.end);
                return earlier.map(|it| token(&it, start, self.numbering)).or_else(|| self.next());
            }
            if miss.is_some() {
                return None;
            }
        }
        // A new stretch starts at the last token's end, unless that would walk too much twice.
        let until = if *position > (start + end) / 2 { *position } else { end };
        (self.held, self.phase) = (None, Phase::Resting(until));
        None
    }
}

#[inline(always)]
fn token(found: &Match, origin: usize, numbering: Numbering) -> Token {
    let span = origin + usize::from(found.start)..origin + usize::from(found.end);
    (numbering.number(found.event.outcome()), span)
}

/// Most batches have none, which a loop with no early exit finds out with vectors.
fn first_retry(matches: &[Match]) -> Option<usize> {
    let is_retry = |found: &Match| found.event.outcome() == Outcome::RETRY;
    let has_one = matches.iter().fold(false, |has_one, found| has_one | is_retry(found));
    has_one.then(|| matches.iter().position(is_retry))?
}

/// [`Fused::step`] for tables whose size is no constant. Slices that end at the mask show the compiler that
/// no index needs a check, as long as it cannot rewrite the mask in terms of the length.
#[inline(always)]
fn stepper<'f>(fused: &Fused<'f>) -> impl Fn(usize, u8) -> usize + 'f {
    let (columns, mask) = (fused.columns, std::hint::black_box(fused.entries.len() - 2));
    let (low, high) = (&fused.entries[..=mask], &fused.entries[1..][..=mask]);
    move |entry, byte| {
        let at = (columns[usize::from(byte)] as usize + entry) & mask;
        u16::from_le_bytes([low[at], high[at]]).into()
    }
}
