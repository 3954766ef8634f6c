//! A walk over a whole block of input that has no branch.
//!
//! The end of a token is folded into the table: where the automaton would get stuck, it leaves a
//! mark and goes where the start state would. The block is cut into lanes that are walked side by
//! side, so that their loads overlap. Each lane guesses that a token starts where it does. A wrong
//! guess does no harm, since the marks that follow any mark are right for a token that starts there.
//!
//! On C this is 1.6 times as fast as sweeps.

extern crate std;

use core::sync::atomic::{AtomicUsize, Ordering};
use std::sync::OnceLock;
use std::vec::Vec;

use super::access::item;
use super::block::BitLists;
use super::machine::{State, DEAD};
use super::tables::{Outcome, Tables};

const LANES: usize = 8;

/// The most states for which a table is built. It takes a kilobyte for each.
const MAX_STATES: usize = 8192;

/// About how many bytes a scanner sweeps between two requests for the table.
const OFFER: usize = 1024;

/// The bytes in a lane.
const LANE: usize = 1024 + 64;

/// The bytes in a block.
pub const BLOCK: usize = LANES * LANE;

/// For each position of a block, 0 or the [`Outcome`] of the token that ends before it.
pub type Marks = [u8; BLOCK];

/// The table of the initial condition, with a column for every byte.
pub struct LaneTable {
    /// An entry's low byte is the mark. With that cleared, it is where the next row starts.
    entries: Vec<u32>,
    /// For each byte, the row of a token that starts after it.
    start_after: [u32; 256],
    pub bit_lists: BitLists,
}

/// A lane table that is built when enough input has come to repay it. It would be far larger in
/// the program's source than the tables that it is made from.
pub struct LaneCache {
    table: OnceLock<LaneTable>,
    bytes_offered: AtomicUsize,
}

impl LaneCache {
    pub const fn new() -> LaneCache {
        LaneCache { table: OnceLock::new(), bytes_offered: AtomicUsize::new(0) }
    }

    /// The table, once about two bytes for each of its entries have been lexed without it.
    pub fn offer_block(&self, tables: &Tables<'_>) -> Option<&LaneTable> {
        let states = tables.outcomes.count();
        let is_worth_it = || {
            states <= MAX_STATES
                && self.bytes_offered.fetch_add(OFFER, Ordering::Relaxed) >= states * 512
        };
        self.table.get().or_else(|| is_worth_it().then(|| self.force(tables)))
    }

    pub fn force(&self, tables: &Tables<'_>) -> &LaneTable {
        self.table.get_or_init(|| LaneTable::new(tables))
    }
}

impl LaneTable {
    /// A row stands for a state, and for the start that the last byte would select if the token
    /// ended there. Without `^` that is always the same, so there is one row for each state.
    #[inline]
    fn new(tables: &Tables<'_>) -> LaneTable {
        const NO_ROW: u32 = u32::MAX;
        let machine = &tables.machine;
        let starts: [State; 256] = core::array::from_fn(|byte| machine.start(0, &[byte as u8], 1));
        let mut restarts = starts.to_vec();
        restarts.sort_unstable();
        restarts.dedup();
        let kinds = starts.map(|start| restarts.partition_point(|&other| other < start));

        let (mut rows, mut offsets) =
            (Vec::new(), std::vec![NO_ROW; tables.outcomes.count() * restarts.len()]);
        let mut offset = |rows: &mut Vec<_>, state: State, kind: usize| {
            let offset = &mut offsets[state * restarts.len() + kind];
            if *offset == NO_ROW {
                *offset = rows.len() as u32 * 256;
                rows.push((state, restarts[kind]));
            }
            *offset
        };
        let start_after = kinds.map(|kind| offset(&mut rows, restarts[kind], kind));
        let mut entries = Vec::new();
        while let Some(&(state, restart)) = rows.get(entries.len() / 256) {
            let mark = u8::try_from(tables.outcomes.get(state)).unwrap_or(Outcome::UNSURE.0 as u8);
            entries.extend((0..256).map(|byte| match machine.step(state, byte as u8) {
                DEAD => {
                    offset(&mut rows, machine.step(restart, byte as u8), kinds[byte])
                        | u32::from(mark)
                }
                next => offset(&mut rows, next, kinds[byte]),
            }));
        }
        LaneTable { entries, start_after, bit_lists: BitLists::new() }
    }

    /// Marks the token ends in `block`, which comes after the byte `before`. The token that runs
    /// into the start of a lane is marked as unsure.
    #[inline(never)]
    pub fn walk(&self, before: u8, block: &[u8; BLOCK], marks: &mut Marks) {
        #[cfg(test)]
        super::steps::count(BLOCK);
        let mut entries: [u32; LANES] = core::array::from_fn(|lane| {
            self.start_after[if lane == 0 { before } else { block[lane * LANE - 1] } as usize]
        });
        let table = self.entries.as_slice();
        for pair in 0..LANE / 2 {
            for (lane, entry) in entries.iter_mut().enumerate() {
                // Two stores in a row to one cache line made the lanes 3% faster.
                for half in 0..2 {
                    let position = lane * LANE + 2 * pair + half;
                    *entry = item(table, (*entry & !0xFF | u32::from(block[position])) as usize);
                    marks[position] = *entry as u8;
                }
            }
        }
        for lane in 0..LANES {
            marks[lane * LANE] = Outcome::UNSURE.0 as u8;
        }
    }
}
