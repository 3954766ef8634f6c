//! The textbook's walk through the table. It keeps nothing from one token to the next.

use super::machine::{Point, DEAD};
use super::outcome::{Found, Outcome};
use super::tables::{Tables, SHORT_BACKUP};

/// The longest match of the token at `start`, whose walk has got to `from`.
///
/// It asks for a retry where the result depends on more input, on a match before `from`, or on
/// something that only the careful path knows.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn walk(
    tables: &Tables<'_>,
    input: &[u8],
    start: usize,
    from: Point,
    is_complete: bool,
) -> Found {
    let retry = Found { start, end: start, outcome: Outcome::RETRY };
    let Point { mut state, mut position } = from;
    let mut best = Point { state: DEAD, position: start };
    loop {
        if tables.outcomes.get(state) != 0 {
            best = Point { state, position };
        }
        let Some(&byte) = input.get(position) else {
            let lookahead = tables.machine.lookahead.as_ref();
            let awaits_end = lookahead.is_some_and(|rules| rules.at_end.get(state) != 0);
            if state >= tables.first_open && (awaits_end || !is_complete) {
                return retry;
            }
            break;
        };
        state = tables.machine.step(state, byte);
        if state == DEAD {
            break;
        }
        position += 1;
    }
    if best.position == start {
        let unmatched = Found { start, end: start, outcome: Outcome::UNMATCHED };
        let is_whole = from.position == start;
        return if is_whole { back_up(tables, input, unmatched, position) } else { retry };
    }
    let overshoot = match tables.overshoots.count() {
        0 => 0,
        _ => tables.overshoots.get(best.state),
    };
    let (end, outcome) = (best.position - overshoot, Outcome(tables.outcomes.get(best.state)));
    if end > start && position - end <= SHORT_BACKUP {
        Found { start, end, outcome }
    } else {
        retry
    }
}

/// The result of a walk that is stuck at `position`, if `best` is its longest match or has none.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn back_up(tables: &Tables<'_>, input: &[u8], mut best: Found, position: usize) -> Found {
    if best.outcome.0 == Outcome::UNMATCHED.0 {
        let end = if tables.long_errors { position } else { 0 };
        best.end = tables.symbol_boundary(input, end.max(best.start + 1));
    }
    // The careful path remembers a long failure, which keeps the time linear.
    if position > best.end + SHORT_BACKUP {
        best.outcome = Outcome::RETRY;
    }
    best
}

/// The result of branches that have ended at `from`. That is the last token if the input ends there
/// too, and the table has to go on otherwise.
#[cfg(not(without = "branches"))]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn hand_over(
    tables: &Tables<'_>,
    input: &[u8],
    start: usize,
    from: Point,
    is_complete: bool,
) -> Found {
    let is_plain = tables.machine.lookahead.is_none() && tables.overshoots.count() == 0;
    let outcome = match is_plain && from.position == input.len() && is_complete {
        _ if start >= input.len() => Outcome::END,
        true => Outcome(tables.outcomes.get(from.state).max(Outcome::RETRY.0)),
        false => tables.numbering().unfinished(from.state),
    };
    Found { start, end: from.position, outcome }
}
