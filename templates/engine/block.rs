//! From the marks that the lanes leave to a list of tokens, with no branch on the input.
//!
//! The lanes assume the initial condition, and each guesses where a token starts. Where the scanner
//! has left their path, it goes on by itself until it stands on a mark again.

extern crate std;

use core::ops::Range;
use std::boxed::Box;

use super::access::{array, item, item_mut, store};
use super::batch::Entry;
use super::lanes::{LaneTable, Marks, BLOCK};
use super::pace::{Pace, Rest, SAMPLE};
use super::tables::Outcome;
use super::vector;

pub struct Block {
    marks: Marks,
    /// The position of each mark. Eight are written at a time.
    marked: [u16; BLOCK + 8],
    /// Where the block is in the input.
    span: Range<usize>,
    /// How many tokens it has, and the first that was not delivered. The last is always unsure.
    count: usize,
    next: usize,
    /// How many of them were passed over, or `None` once the block is judged.
    passed: Option<usize>,
    pace: Pace,
    rest: Rest,
}

/// For each byte value, the places of its set bits, and their number.
pub struct BitLists {
    /// Each less its own index in the list. What is added to them then differs from one to the next,
    /// and the compiler keeps it in a vector rather than spreading a number anew each time.
    places: [[u16; 8]; 256],
    counts: [u8; 256],
}

impl BitLists {
    pub fn new() -> BitLists {
        let places = |bits: usize| {
            let mut set = (0..8).filter(|place| bits >> place & 1 == 1);
            core::array::from_fn(|index| set.next().map_or(0, |place| place - index as u16))
        };
        let count = |bits: usize| bits.count_ones() as u8;
        BitLists { places: core::array::from_fn(places), counts: core::array::from_fn(count) }
    }
}

impl Block {
    /// Not inlined, so that the block takes no room in its caller's stack frame.
    #[inline(never)]
    pub fn boxed() -> Box<Block> {
        Box::new(Block {
            marks: [0; BLOCK],
            marked: [0; BLOCK + 8],
            span: 0..0,
            count: 0,
            next: 0,
            passed: None,
            pace: Pace::new(),
            rest: Rest::default(),
        })
    }

    pub fn start(&self) -> usize {
        self.span.start
    }

    pub fn covers(&self, position: usize) -> bool {
        self.span.contains(&position)
    }

    /// Whether a new block should start here. The last is judged once the scanner is past it.
    pub fn is_due(&mut self, position: usize) -> bool {
        if position < self.span.end {
            return false;
        }
        if let Some(passed) = self.passed.take() {
            self.rest.judge(self.pace.has_paid(self.next.saturating_sub(passed)), position, BLOCK);
        }
        self.rest.lasts_beyond(position).is_none()
    }

    /// Lists the tokens of the block at `start`, which has a byte before it.
    pub fn fill(&mut self, table: &LaneTable, input: &[u8], start: usize, entries: &mut [Entry]) {
        let Some((bytes, following)) = input[start..].split_first_chunk() else { return };
        let Some(entries) = entries.first_chunk_mut() else { return };
        table.walk(input[start - 1], bytes, &mut self.marks);
        self.marks[BLOCK - 1] = Outcome::UNSURE.0 as u8;
        let marks = self.list_marks(&table.bit_lists, following);
        self.count = self.list_tokens(marks, entries);
        (self.span, self.next, self.passed) = (start..start + BLOCK - 1, 0, Some(0));
        self.pace.observe(&entries[self.count.saturating_sub(SAMPLE) / 2..self.count]);
    }

    /// Fills `marked`, and returns its length. Meanwhile the next block is fetched: the processor
    /// does not foresee eight short streams.
    #[inline(never)]
    fn list_marks(&mut self, lists: &BitLists, following: &[u8]) -> usize {
        let mut bits = [0; BLOCK / 8];
        for offset in (0..BLOCK).step_by(64) {
            vector::prefetch(following, offset);
            store(
                &mut bits,
                offset / 8,
                vector::nonzero(&array(&self.marks, offset)).to_le_bytes(),
            );
        }
        let (mut count, mut base): (usize, [u16; 8]) =
            (0, core::array::from_fn(|index| index as u16));
        for eight in bits {
            let places = lists.places[usize::from(eight)];
            let places: [u16; 8] = core::array::from_fn(|index| base[index] + places[index]);
            store(&mut self.marked, count, places);
            count += usize::from(lists.counts[usize::from(eight)]);
            base = base.map(|position| position + 8);
        }
        count
    }

    /// Every pair of neighbouring marks is written, and that of a skipped token is written over.
    #[inline(never)]
    fn list_tokens(&self, marks: usize, entries: &mut [Entry; BLOCK]) -> usize {
        let mut count = 0;
        for index in 1..marks {
            let span: [u16; 2] = array(&self.marked, index - 1);
            let mark = item(&self.marks, item(&self.marked, index).into());
            let entry = item_mut(entries, count);
            (entry.span, entry.outcome) = (span, mark.into());
            count += usize::from(mark > Outcome::SKIP.0 as u8);
        }
        count
    }

    /// Notes that the tokens before this one were delivered.
    pub fn resume_at(&mut self, next: usize) {
        self.next = next;
    }

    /// The entries that are right from `position` on, which the block covers, if a token starts there.
    pub fn attach(&mut self, position: usize, entries: &[Entry]) -> Option<Range<usize>> {
        let offset = position - self.span.start;
        if self.marks[offset] == 0 {
            return None;
        }
        let is_behind = |entry: &&Entry| usize::from(entry.span[0]) < offset;
        self.next -= entries[..self.next].iter().rev().take_while(|e| !is_behind(e)).count();
        let passed = entries[self.next..self.count].iter().take_while(is_behind).count();
        // The token at which the batch was detached is lost as well.
        self.passed = self.passed.map(|earlier| earlier + passed + 1);
        self.pace.returns += 1;
        self.next += passed;
        Some(self.next..self.count)
    }

    /// Forgets the tokens, because the first `count` bytes of the input are dropped.
    pub fn shift(&mut self, count: usize) {
        self.span = 0..0;
        self.rest.shift(count);
    }
}
