//! From the marks that the lanes leave to a list of tokens, with no branch on the input.

use super::access::{array, item, store};
use super::lanes::{LaneTable, Marks, BLOCK};
use super::tables::Outcome;
use super::vector;

/// One block's tokens. Positions count from its start.
pub struct Block {
    pub marks: Marks,
    /// The position of each mark. Eight are written at a time.
    marked: [u16; BLOCK + 8],
    /// The start and end of each token that is not skipped. The last is always unsure.
    pub tokens: [[u16; 2]; BLOCK],
    pub token_count: usize,
}

/// For each byte value, the places of its set bits, and their number.
pub struct BitLists {
    places: [[u16; 8]; 256],
    counts: [u8; 256],
}

impl BitLists {
    pub fn new() -> BitLists {
        let places = |bits: usize| {
            let mut set = (0..8).filter(|place| bits >> place & 1 == 1);
            core::array::from_fn(|_| set.next().unwrap_or(0))
        };
        let count = |bits: usize| bits.count_ones() as u8;
        BitLists { places: core::array::from_fn(places), counts: core::array::from_fn(count) }
    }
}

impl Block {
    pub const EMPTY: Block = Block {
        marks: [0; BLOCK],
        marked: [0; BLOCK + 8],
        tokens: [[0; 2]; BLOCK],
        token_count: 0,
    };

    /// Finds the tokens of the block that `input` starts with, which comes after the byte `before`.
    pub fn fill(&mut self, table: &LaneTable, before: u8, input: &[u8]) {
        let Some((bytes, following)) = input.split_first_chunk() else { return };
        table.walk(before, bytes, &mut self.marks);
        self.marks[BLOCK - 1] = Outcome::UNSURE.0 as u8;
        let count = self.list_marks(&table.bit_lists, following);
        self.list_tokens(count);
    }

    /// Fills `marked`, and returns its length. Meanwhile the next block is fetched: the processor
    /// does not foresee eight short streams.
    #[inline(never)]
    fn list_marks(&mut self, lists: &BitLists, following: &[u8]) -> usize {
        let mut count = 0;
        for offset in (0..BLOCK).step_by(64) {
            vector::prefetch(following, offset);
            let eights = vector::nonzero(&array(&self.marks, offset)).to_le_bytes();
            for (eighth, bits) in eights.into_iter().enumerate() {
                let places = lists.places[bits as usize].map(|place| place + 8 * eighth as u16);
                store(&mut self.marked, count, places.map(|place| place + offset as u16));
                count += usize::from(lists.counts[bits as usize]);
            }
        }
        count
    }

    /// Every pair of neighbouring marks is written, and that of a skipped token is written over.
    #[inline(never)]
    fn list_tokens(&mut self, marks: usize) {
        let mut count = 0;
        for index in 1..marks {
            let token: [u16; 2] = array(&self.marked, index - 1);
            store(&mut self.tokens, count, [token]);
            count += usize::from(item(&self.marks, token[1].into()) > Outcome::SKIP.0 as u8);
        }
        self.token_count = count;
    }
}
