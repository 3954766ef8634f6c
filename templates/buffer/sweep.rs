//! Finds many tokens in one go, as long as they run no code and need no careful path.

use core::ops::Range;

use super::super::engine::automaton::Automaton;
#[cfg(not(without = "unsafe"))]
use super::bitmaps::Bitmaps;
use super::sink::{take_match, Sink, WINDOW};

/// An automaton, with what its sweeps need.
pub trait Swept: Automaton {
    #[cfg(not(without = "unsafe"))]
    fn bitmaps(&self) -> &Bitmaps<'_>;
}

/// Where more than one guess in so many is wrong, as among long numbers, the tables alone are faster.
const MISS_RATE: usize = 5;

/// How many sweeps are then made without bitmaps.
const RESPITE: usize = 31;

/// Picks the way to sweep.
#[derive(Default)]
pub struct Sweeper {
    respite: usize,
}

impl Sweeper {
    /// Gives `sink` the matches in a range that starts within the input, and returns where it has stopped.
    #[allow(unused_mut, reason = "only x86-64 has bitmaps")]
    #[inline(always)]
    pub fn sweep(
        &mut self,
        automaton: impl Swept,
        condition: usize,
        input: &[u8],
        mut range: Range<usize>,
        sink: &mut impl Sink,
    ) -> usize {
        #[cfg(not(without = "unsafe"))]
        #[cfg(target_arch = "x86_64")]
        if let (0, 0, Some(wide)) = (condition, self.respite, super::avx2::Avx2::detect()) {
            let room = sink.room();
            let (position, misses) =
                wide.sweep(automaton, Swept::bitmaps, input, range.clone(), sink);
            if misses * MISS_RATE > (room - sink.room()).max(WINDOW) {
                self.respite = RESPITE;
            }
            // The bitmaps leave the last bytes of the input.
            if sink.room() < WINDOW || position + 2 * WINDOW < input.len() {
                return position;
            }
            range.start = position;
        }
        self.respite = self.respite.saturating_sub(1);
        by_tables(automaton, condition, input, range, sink)
    }
}

/// The sweep for any condition and any processor, and the safe twin of the one by bitmaps.
#[inline(never)]
pub fn by_tables(
    automaton: impl Automaton,
    condition: usize,
    input: &[u8],
    Range { start: mut position, end: limit }: Range<usize>,
    sink: &mut impl Sink,
) -> usize {
    sink.in_registers(|sink| loop {
        let found = automaton.find(condition, input, position, false);
        match take_match(found, automaton.tables().numbering(), (input.len(), limit), sink) {
            Some(end) => position = end,
            None => return position,
        }
    })
}
