//! The path that handles every case: a byte at a time, keeping the last match to back up to.

#[cfg(not(without = "guards"))]
use super::candidates::When;
#[cfg(not(without = "dead-ends"))]
use super::dead_ends::{DeadEnds, SHORT_REST};
use super::machine::{Point, DEAD};
use super::tables::Tables;

/// A rule's match, with its trailing context.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    pub rule: usize,
    pub end: usize,
}

/// A search for the longest match. It can be suspended at the end of the input and taken up again.
#[derive(Clone, Copy)]
pub struct Search {
    /// Where the token starts.
    pub start: Point,
    /// How far the automaton got.
    pub reached: Point,
    /// The longest match so far.
    pub best: Option<Match>,
    /// Where that match was noticed, or else the start.
    pub noticed: Point,
}

/// What the careful path keeps from one token to the next.
#[derive(Clone)]
pub struct Careful {
    /// The search that ran out of input. Taking it up again keeps tiny chunks linear.
    suspended: Option<Search>,
    #[cfg(not(without = "dead-ends"))]
    pub dead_ends: DeadEnds,
    /// A copy of them that moves along with the current search.
    #[cfg(not(without = "dead-ends"))]
    replay: DeadEnds,
    /// Where a stream has a byte that only stands in for one that is not UTF-8.
    #[cfg(not(without = "guards"))]
    pub flaw: Option<usize>,
    /// Whether the text goes on after the input, though no token does.
    #[cfg(not(without = "buffer"))]
    pub is_continued: bool,
}

impl Careful {
    #[inline(always)]
    pub const fn new() -> Careful {
        Careful {
            suspended: None,
            #[cfg(not(without = "dead-ends"))]
            dead_ends: DeadEnds::new(),
            #[cfg(not(without = "dead-ends"))]
            replay: DeadEnds::new(),
            #[cfg(not(without = "guards"))]
            flaw: None,
            #[cfg(not(without = "buffer"))]
            is_continued: false,
        }
    }

    /// Whether the next token must come this way.
    pub fn is_needed(&self) -> bool {
        #[cfg(not(without = "dead-ends"))]
        if !self.dead_ends.is_empty() {
            return true;
        }
        self.suspended.is_some()
    }

    /// The finished search from `start`, or `None` if more input could change it.
    #[inline]
    pub fn search(
        &mut self,
        tables: &Tables<'_>,
        start: Point,
        input: &[u8],
        is_complete: bool,
    ) -> Option<Search> {
        // The lexer may have moved, or changed its condition, since a search was suspended.
        let suspended = self.suspended.take().filter(|search| search.start == start);
        #[cfg(not(without = "dead-ends"))]
        if suspended.is_none() {
            self.dead_ends.advance(tables, input, start.position);
            self.replay.restore(&self.dead_ends);
        }
        let mut search =
            suspended.unwrap_or(Search { start, reached: start, best: None, noticed: start });
        #[cfg(not(without = "dead-ends"))]
        let replay = &mut self.replay;
        #[cfg(not(without = "dead-ends"))]
        let is_hopeless = |search: &Search| {
            // A long error covers the whole failed walk, so that must be followed to its end.
            replay.meets(tables, input, search.reached)
                && (search.best.is_some() || !tables.long_errors)
        };
        #[cfg(without = "dead-ends")]
        let is_hopeless = |_: &Search| false;
        #[cfg(not(without = "guards"))]
        let flaw = self.flaw;
        #[cfg(not(without = "guards"))]
        let accepted = |point| admitted(tables, input, is_complete, flaw, point);
        #[cfg(without = "guards")]
        let accepted = |point| Some(accepted(tables, point));
        let is_end = is_complete;
        #[cfg(not(without = "buffer"))]
        let is_end = is_end && !self.is_continued;
        if !search.run(tables, input, is_end, accepted, is_hopeless) && !is_complete {
            self.suspended = Some(search);
            return None;
        }
        #[cfg(not(without = "dead-ends"))]
        if !is_complete || input.len() - start.position > SHORT_REST {
            self.dead_ends.remember(tables, input, search.noticed, search.reached.position);
        }
        Some(search)
    }

    /// Prepares for what lies at `from` and beyond to move to `to`, and for the rest to go.
    #[cfg(not(without = "streams"))]
    pub fn shift(&mut self, tables: &Tables<'_>, input: &[u8], from: usize, to: usize) {
        self.suspended = self.suspended.filter(|search| search.start.position >= from);
        if let Some(Search { start, reached, best, noticed }) = &mut self.suspended {
            let points = [&mut start.position, &mut reached.position, &mut noticed.position];
            for position in best.iter_mut().map(|best| &mut best.end).chain(points) {
                *position = *position - from + to;
            }
        }
        #[cfg(not(without = "dead-ends"))]
        for walks in [&mut self.dead_ends, &mut self.replay] {
            walks.advance(tables, input, from);
            walks.shift(from, to);
        }
    }
}

/// The rule whose match ended a byte ago, and the one whose match ends here.
type Accepted = [Option<usize>; 2];

#[inline(always)]
fn accepted(tables: &Tables<'_>, Point { state, .. }: Point) -> Accepted {
    let lookahead = tables.machine.lookahead.as_ref();
    let late = lookahead.and_then(|lookahead| lookahead.one_byte_ago.get_optional(state));
    [late, tables.machine.accepts.get_optional(state)]
}

/// The same for the strongest rules that their guards admit, or `None` if one needs more input.
#[cfg(not(without = "guards"))]
#[inline]
fn admitted(
    tables: &Tables<'_>,
    input: &[u8],
    is_complete: bool,
    flaw: Option<usize>,
    point: Point,
) -> Option<Accepted> {
    let mut found = accepted(tables, point);
    let ends = [(When::OneByteAgo, point.position - 1), (When::Now, point.position)];
    for (best, (when, end)) in found.iter_mut().zip(ends) {
        let is_tested = tables.guards.bounds.count() > 0 && flaw != Some(end);
        if is_tested && best.take().is_some() {
            // All are asked, since the winner's action may reject.
            for rule in tables.candidates.rules(point.state, when) {
                let is_admitted = tables.guards.admit(rule, &input[end..], is_complete)?;
                *best = best.or(is_admitted.then_some(rule));
            }
        }
    }
    Some(found)
}

impl Search {
    /// Goes on until the automaton is stuck or `is_hopeless` says so. Returns false if more input
    /// could still change the result.
    #[inline]
    fn run(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        is_complete: bool,
        accepted: impl Fn(Point) -> Option<Accepted>,
        mut is_hopeless: impl FnMut(&Search) -> bool,
    ) -> bool {
        let machine = &tables.machine;
        while let Some(&byte) = input.get(self.reached.position) {
            let state = machine.step(self.reached.state, byte);
            if state == DEAD {
                return true;
            }
            let position = self.reached.position + 1;
            let Some([late, now]) = accepted(Point { state, position }) else { return false };
            self.reached = Point { state, position };
            self.note(late, position - 1);
            self.note(now, position);
            if is_hopeless(self) {
                return true;
            }
        }
        if let (Some(lookahead), true) = (&machine.lookahead, is_complete) {
            self.note(lookahead.at_end.get_optional(self.reached.state), input.len());
        }
        is_complete || self.reached.state < tables.first_open
    }

    #[inline(always)]
    fn note(&mut self, rule: Option<usize>, end: usize) {
        if let Some(rule) = rule.filter(|_| end > self.start.position) {
            self.best = Some(Match { rule, end });
            self.noticed = self.reached;
        }
    }
}
