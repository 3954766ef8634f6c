//! `reject`: the next best match, after an action has turned one down.

use super::candidates::When;
use super::careful::Match;
use super::list::List;
use super::machine::{Point, State, DEAD};
use super::tables::Tables;

/// A match that was offered to an action.
#[derive(Clone, Copy)]
pub struct Offer {
    /// Where its walk began. The action may have left that condition.
    pub start: Point,
    pub matched: Match,
}

/// Points on the walk of a rejected match, by which it is followed backwards. It is laid by the
/// first rejection, so tokens that are not rejected keep no history.
#[derive(Clone)]
pub struct Trail(List<Point, { usize::BITS as usize + 1 }>);

impl Trail {
    pub const fn new() -> Trail {
        Trail(List::new())
    }

    /// The best match that is worse: a later rule of the same length, or else a shorter match.
    pub fn next_best(&mut self, tables: &Tables<'_>, input: &[u8], offer: Offer) -> Option<Match> {
        let Offer { start, matched } = offer;
        if self.0.first() != Some(&start) {
            self.0.truncate(0);
            self.0.try_push(start);
        }
        (start.position + 1..=matched.end).rev().find_map(|end| {
            let state = self.state_at(tables, input, end);
            let after_looking = match input.get(end) {
                Some(&byte) if tables.machine.lookahead.is_some() => {
                    tables.candidates.rules(tables.machine.step(state, byte), When::OneByteAgo)
                }
                Some(_) => tables.candidates.rules(DEAD, When::Now),
                None => tables.candidates.rules(state, When::AtEnd),
            };
            let rules = tables.candidates.rules(state, When::Now).chain(after_looking);
            #[cfg(not(without = "guards"))]
            let rules =
                rules.filter(|&rule| tables.guards.admit(rule, &input[end..], true) == Some(true));
            let rule = rules.filter(|&rule| end < matched.end || rule > matched.rule).min()?;
            Some(Match { rule, end })
        })
    }

    fn state_at(&mut self, tables: &Tables<'_>, input: &[u8], end: usize) -> State {
        self.0
            .truncate(self.0.len() - self.0.iter().rev().take_while(|p| p.position > end).count());
        let Point { mut state, mut position } = self.0[self.0.len() - 1];
        while position < end {
            #[cfg(not(without = "std"))]
            let stride = 1;
            // Halving needs no more points than a length has bits, at a logarithm's cost in time.
            #[cfg(without = "std")]
            let stride = (end - position).div_ceil(2);
            for &byte in &input[position..position + stride] {
                state = tables.machine.step(state, byte);
            }
            position += stride;
            self.0.try_push(Point { state, position });
        }
        state
    }
}
