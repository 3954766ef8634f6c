//! A *sweep* finds many tokens in one go. Of its three kinds, the first that has paid of late is taken.
//! Where most tokens run the user's code none pays, and the lexer finds them itself.

use core::ops::Range;

use super::super::engine::automaton::Automaton;
#[cfg(not(without = "lanes"))]
use super::super::engine::lanes::{Lanes, MIN_STRETCH};
use super::job::Job;
use super::step::Buffered;
use super::swept::Swept;

/// How many bytes are taken one by one before the choice is made again. A sweep by bitmaps has paid if it
/// gets that far.
const STRETCH: usize = 4096;

/// The bitmaps stop less than this many bytes before the end of the input.
#[cfg(not(without = "unsafe"))]
#[cfg(target_arch = "x86_64")]
const MARGIN: usize = super::bitmaps::WINDOW + 16;

/// A kind of sweep that has not paid rests for some bytes. They double each time, so sweeps in vain cost
/// only a small part of the whole.
#[derive(Default)]
struct Rest {
    until: usize,
    length: usize,
}

impl Rest {
    const LONGEST: usize = 64 * STRETCH;

    fn after(&mut self, has_paid: bool, position: usize) {
        self.length = match has_paid {
            true => 0,
            false => (2 * self.length).clamp(STRETCH, Rest::LONGEST),
        };
        self.until = position + self.length;
    }
}

#[derive(Default)]
pub struct Sweeper {
    /// The rest of all kinds at once.
    rest: Rest,
    #[cfg(not(without = "unsafe"))]
    #[cfg(target_arch = "x86_64")]
    bitmaps_rest: Rest,
    #[cfg(not(without = "lanes"))]
    lanes_rest: Rest,
    #[cfg(not(without = "lanes"))]
    lanes: Lanes,
}

impl Sweeper {
    /// Adds some items, from where the lexer stands. It must be free.
    #[inline(always)]
    pub fn sweep(&mut self, automaton: impl Swept, job: &mut Job<'_, impl Buffered>) {
        let (start, _) = job.place();
        if start < self.rest.until {
            return job.advance(None, self.rest.until.min(job.input.len()));
        }
        self.sweep_by_any(automaton, job);
        let (end, _) = job.place();
        if core::mem::take(&mut job.is_call_bound) {
            self.rest.after(false, end);
        } else if end >= start + STRETCH / 2 {
            self.rest.after(true, end);
        }
    }

    #[inline(always)]
    fn sweep_by_any(&mut self, automaton: impl Swept, job: &mut Job<'_, impl Buffered>) {
        let ((start, condition), limit) = (job.place(), job.input.len());
        #[cfg(not(without = "unsafe"))]
        #[cfg(target_arch = "x86_64")]
        if condition == 0 && start >= self.bitmaps_rest.until && start + MARGIN <= limit {
            if let Some(wide) = super::avx2::Avx2::detect() {
                wide.sweep(automaton, job);
                let (end, _) = job.place();
                return self
                    .bitmaps_rest
                    .after(end >= start + STRETCH || end + MARGIN > limit, end);
            }
        }
        #[cfg(not(without = "lanes"))]
        if start >= self.lanes_rest.until && start + MIN_STRETCH <= limit {
            let has_paid = super::lanes::sweep(automaton, &mut self.lanes, job);
            return self.lanes_rest.after(has_paid, job.place().0);
        }
        one_by_one(automaton, condition, start..start + STRETCH, job);
    }
}

/// The sweep by the branches, and the safe twin of the one by bitmaps.
#[inline(never)]
fn one_by_one(
    automaton: impl Automaton,
    condition: usize,
    mut range: Range<usize>,
    job: &mut Job<'_, impl Buffered>,
) {
    let input = job.input;
    job.sweep(automaton.tables().numbering(), |sink| {
        while !range.is_empty() {
            let found = automaton.find(condition, input, range.start, false);
            range.start = sink.take(found, condition)?;
        }
        Some(range.start)
    });
}
