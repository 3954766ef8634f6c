//! The quick path in a loop of its own, which lists many tokens ahead of their use.
//!
//! Its constants and its position stay in registers from token to token. That cannot be had by
//! inlining the quick path into the caller, since the compiler decides whether the caller is inlined.
//! Where it was not, JSON ran at 0.8 times the speed of logos, against 1.1 with sweeps.

use super::access::cold;
use super::batch::Entry;
use super::quick::{self, Found};
use super::tables::{Automaton, Outcome};

/// The most tokens of one sweep.
pub const SWEEP: usize = 256;

/// Lists the tokens from `input[1]` on, and returns how many there are: at least one. The list ends
/// with an outcome whose bit is in `stops`, with an unsure token, or when it is full.
#[inline(never)]
pub fn sweep(
    automaton: impl Automaton,
    condition: usize,
    input: &[u8],
    stops: u64,
    entries: &mut [Entry; SWEEP],
) -> usize {
    let (tables, input) = (automaton.tables(), &input[..input.len().min(u16::MAX.into())]);
    let stops = stops | bit(Outcome::SKIP) | bit(Outcome::UNSURE);
    let mut position = 1;
    let mut slots = entries.iter_mut();
    while let Some(entry) = slots.next() {
        loop {
            let Found { start, end, outcome } = quick::find(tables, condition, input, position);
            entry.span[0] = start as u16;
            if end >= input.len() || outcome.0 > u16::MAX.into() {
                entry.outcome = Outcome::UNSURE.0 as u16;
                return SWEEP - slots.len();
            }
            entry.span[1] = end as u16;
            entry.outcome = outcome.0 as u16;
            position = end;
            if stops & bit(outcome) == 0 {
                break;
            }
            cold();
            if outcome != Outcome::SKIP {
                return SWEEP - slots.len();
            }
        }
    }
    SWEEP
}

/// Outcomes share the bits of a set. A stop too many only shortens a sweep.
#[inline(always)]
pub fn bit(outcome: Outcome) -> u64 {
    1 << (outcome.0 % 64)
}
