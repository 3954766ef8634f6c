//! Finds many matches at once, with no branch that depends on the text.
//!
//! The *fused* automaton is the DFA together with its own restart: it never stops, and a step may
//! report matches that ended a few bytes ago. A step waits for a load, so eight parts of the input,
//! the *lanes*, are walked side by side. Each starts blind, as if a token began there. Before its states
//! are read, the true state is stepped into it until the two agree, which they mostly do within a token.

extern crate std;

use std::vec::Vec;

use super::outcome::Outcome;

/// How many bytes are read back at a time, with a bit for each.
pub const CHUNK: usize = 64;

/// With more, their states would not all fit the registers.
const LANES: usize = 8;

/// With fewer bytes than this, some lanes would have none.
pub const MIN_STRETCH: usize = LANES * CHUNK;

/// The most bytes that are walked in one go. Their states must stay in the first cache.
pub const MAX_STRETCH: usize = 64 * CHUNK;

/// The most bytes by which a report may be late.
pub const MAX_DELAY: usize = 7;

/// An *entry* is twice a state, plus 1 if the step to it reports the event of the state before.
pub struct Fused<'t> {
    /// For each byte, where its column starts in `entries`.
    pub columns: &'t [u32; 256],
    /// Little-endian, and filled up to a power of two, so that a mask keeps any index within it.
    pub entries: &'t [u8],
    /// For each state its [`Event`], and after those the lists of events. It is filled up likewise.
    pub events: &'t [u32],
    /// The entry for each of the automaton's starts.
    pub starts: &'t [u32],
}

impl Fused<'_> {
    #[inline(always)]
    pub fn step(&self, entry: usize, byte: u8) -> usize {
        #[cfg(test)]
        super::steps::count(1);
        let at = (self.columns[byte as usize] as usize + entry) & (self.entries.len() - 2);
        u16::from_le_bytes([self.entries[at], self.entries[at + 1]]).into()
    }
}

/// A match that is reported. From the top, it has 16 bits of its outcome, 11 of the condition that is
/// taken to follow, one that says that it is not skipped, one that more come, and 3 of its delay.
///
/// The event of a state that reports several has the place of their list in its top bits.
#[derive(Clone, Copy, Default)]
pub struct Event(pub u32);

impl Event {
    pub const KEPT: u32 = 16;
    pub const MORE: u32 = 8;

    #[inline(always)]
    pub fn outcome(self) -> Outcome {
        Outcome(self.0 as usize >> 16)
    }

    #[inline(always)]
    pub fn condition(self) -> usize {
        (self.0 as usize >> 5) & 0x7FF
    }

    #[inline(always)]
    fn delay(self) -> usize {
        self.0 as usize & MAX_DELAY
    }
}

/// A match that is not skipped, counted from the start of the stretch. If its outcome is a retry, only
/// its start holds, and the matches after it hold only from a true end of a token on.
#[derive(Clone, Copy, Default)]
pub struct Match {
    pub start: u16,
    pub end: u16,
    pub event: Event,
}

/// The entry before a chunk, and that after each of its bytes.
type Trace = [u16; CHUNK + 1];

/// The walk over one stretch of the input.
#[derive(Default)]
pub struct Lanes {
    /// The first chunk of each lane, then the second of each, and so on.
    traces: Vec<[Trace; LANES]>,
    /// How many chunks the stretch has, and how many each lane.
    chunks: usize,
    rounds: usize,
    /// The next byte to be read back, the true entry before it, and where the last match ended.
    position: usize,
    entry: u16,
    end: usize,
    /// How many steps were taken a second time.
    pub repairs: usize,
}

/// Room for the matches of a few chunks. A byte is its index, so that needs no check.
pub type Batch = [Match; 256];

impl Lanes {
    /// Walks the whole chunks of a stretch, in which a token starts with `entry`. `step` does what
    /// [`Fused::step`] does.
    #[inline(always)]
    pub fn walk(&mut self, step: impl Fn(usize, u8) -> usize, stretch: &[u8], entry: u16) {
        self.chunks = stretch.len() / CHUNK;
        (self.rounds, self.repairs) = (self.chunks.div_ceil(LANES), 0);
        if self.traces.len() < self.rounds {
            self.traces.resize(self.rounds, [[0; CHUNK + 1]; LANES]);
        }
        self.restart(0, entry);
        let mut entries = [usize::from(entry); LANES];
        for (round, traces) in self.traces[..self.rounds].iter_mut().enumerate() {
            // In a copy, one register serves all lanes. The last may run out, and walk a chunk in vain.
            let mut bytes = [[0; CHUNK]; LANES];
            for lane in 0..LANES {
                bytes[lane] = *chunk(stretch, (lane * self.rounds + round).min(self.chunks - 1));
                traces[lane][0] = entries[lane] as u16;
            }
            for index in 0..CHUNK {
                for lane in 0..LANES {
                    entries[lane] = step(entries[lane], bytes[lane][index]);
                    traces[lane][index + 1] = entries[lane] as u16;
                }
            }
        }
    }

    /// Goes on from a token that starts at `position` with `entry`. That must not lie before the last
    /// such place.
    #[inline(always)]
    pub fn restart(&mut self, position: usize, entry: u16) {
        (self.position, self.entry, self.end) = (position, entry, position);
    }

    /// The next few matches, or `None` at the end of the stretch.
    #[inline(always)]
    pub fn read<'b>(
        &mut self,
        fused: &Fused<'_>,
        stretch: &[u8],
        batch: &'b mut Batch,
    ) -> Option<&'b [Match]> {
        if self.position / CHUNK >= self.chunks {
            return None;
        }
        let (mut count, mut end) = (0_u8, self.end as u16);
        // A chunk ends no more matches than it has bytes, and those that are late.
        while usize::from(count) < batch.len() - CHUNK - MAX_DELAY - 2
            && self.position / CHUNK < self.chunks
        {
            let (number, first) = (self.position / CHUNK, self.position % CHUNK);
            // The processor does not foresee the reads of so many short lanes, so ask for the next stretch.
            prefetch(stretch.as_ptr().wrapping_add(MAX_STRETCH + self.position));
            let trace = &mut self.traces[number % self.rounds][number / self.rounds];
            self.repairs += join(fused, trace, chunk(stretch, number), first, self.entry);
            let mut reports = reports(trace) >> first << first;
            while reports != 0 {
                let index = reports.trailing_zeros() as usize % CHUNK;
                reports &= reports - 1;
                let mut add = |event: Event| {
                    let start = end;
                    end = (number * CHUNK + index).wrapping_sub(event.delay()) as u16;
                    batch[usize::from(count)] = Match { start, end, event };
                    count = count.wrapping_add((event.0 & Event::KEPT != 0).into());
                };
                let event = fused.events[usize::from(trace[index] / 2) & (fused.events.len() - 1)];
                if event & Event::MORE == 0 {
                    add(Event(event));
                    continue;
                }
                for &event in &fused.events[event as usize >> 16..] {
                    add(Event(event));
                    if event & Event::MORE == 0 {
                        break;
                    }
                }
            }
            (self.position, self.entry) = ((number + 1) * CHUNK, trace[CHUNK]);
        }
        self.end = usize::from(end);
        Some(&batch[..usize::from(count)])
    }
}

#[inline(always)]
fn chunk(stretch: &[u8], number: usize) -> &[u8; CHUNK] {
    stretch[number * CHUNK..].first_chunk().expect("only whole chunks are walked")
}

/// Makes a trace true from the byte `first` on, before which the entry is `entry`. Returns how many of
/// its steps were wrong.
#[inline(always)]
fn join(
    fused: &Fused<'_>,
    trace: &mut Trace,
    bytes: &[u8; CHUNK],
    first: usize,
    mut entry: u16,
) -> usize {
    if core::mem::replace(&mut trace[first], entry) == entry {
        return 0;
    }
    for index in first..CHUNK {
        entry = fused.step(entry.into(), bytes[index]) as u16;
        if core::mem::replace(&mut trace[index + 1], entry) == entry {
            return index - first;
        }
    }
    CHUNK - first
}

/// A bit for each byte whose step reports an event.
#[inline(always)]
fn reports(trace: &Trace) -> u64 {
    let mut flags = [0; CHUNK];
    for index in 0..CHUNK {
        flags[index] = trace[index + 1] as u8 & 1;
    }
    let mut bits = 0;
    for (index, eight) in flags.chunks_exact(8).enumerate() {
        // The product has the lowest bit of each of the eight bytes in its top byte.
        let eight = eight.first_chunk().map_or(0, |&eight| u64::from_le_bytes(eight));
        bits |= eight.wrapping_mul(0x0102_0408_1020_4080) >> 56 << (8 * index);
    }
    bits
}

#[inline(always)]
fn prefetch(_address: *const u8) {
    #[cfg(not(without = "unsafe"))]
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: the target has SSE. This is only a hint: it reads nothing, and no address makes it fail.
    unsafe {
        core::arch::x86_64::_mm_prefetch(_address.cast(), core::arch::x86_64::_MM_HINT_T0);
    }
}
