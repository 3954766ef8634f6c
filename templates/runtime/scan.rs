//! The token loop: the quick path, and the careful one behind it.

use super::super::engine::careful::{Careful, Match};
use super::super::engine::cold;
use super::super::engine::machine::Point;
use super::super::engine::quick::{self, Found};
#[cfg(not(without = "reject"))]
use super::super::engine::reject::Offer;
use super::super::engine::tables::{Automaton, Outcome, Tables};
use super::cursor::Cursor;
use super::place::Hindrance;

/// How often actions may give a whole token back at one position before that counts as a loop.
#[cfg(not(without = "give-back"))]
const MAX_STALLS: usize = 1000;

/// What was found. The cursor has its span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scan {
    /// A match of this rule.
    Token(usize),
    /// Nothing to report, as after a match that is skipped.
    Again,
    /// Input that no rule matches.
    Unmatched,
    /// A symbol that the rules would have gone on matching for ever without consuming it.
    #[cfg(not(without = "give-back"))]
    Stuck,
    /// The input is complete, and all of it is consumed.
    End,
    /// More input could change the next token.
    Undecided,
}

/// Callers pass the same input each time, or more of it. `is_complete` says that none will follow.
impl<I, F: Default> Cursor<I, F> {
    /// The next match that is not skipped, or the end. `None` leaves it to `careful`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn quick(
        &mut self,
        automaton: impl Automaton,
        input: &[u8],
        is_complete: bool,
    ) -> Option<Scan> {
        let (tables, place) = (automaton.tables(), &mut self.place);
        if place.is_hindered() {
            cold();
            return None;
        }
        #[cfg(not(without = "groups"))]
        place.groups.clear();
        let mut position = place.end;
        while position < input.len() {
            let Found { start, end, outcome } =
                quick::find(tables, place.condition(), input, position);
            if end >= input.len() && !(is_complete && tables.machine.lookahead.is_none()) {
                cold();
                place.seek(start..start);
                return None;
            }
            if let Some(rule) = outcome.rule(tables.rule_outcomes.count()) {
                place.seek(start..end);
                return Some(Scan::Token(rule));
            }
            if outcome.0 != Outcome::SKIP.0 {
                cold();
                let is_error = outcome.0 == Outcome::UNMATCHED.0;
                place.seek(start..if is_error { end } else { start });
                return is_error.then_some(Scan::Unmatched);
            }
            position = end;
        }
        place.seek(position..position);
        is_complete.then_some(Scan::End)
    }

    /// The next match, whatever it takes.
    #[inline(never)]
    pub fn careful(&mut self, automaton: impl Automaton, input: &[u8], is_complete: bool) -> Scan {
        let (tables, position) = (automaton.tables(), self.place.end);
        self.place.start = position;
        #[cfg(not(without = "groups"))]
        self.place.groups.clear();
        if position >= input.len() {
            return if is_complete { Scan::End } else { Scan::Undecided };
        }
        #[cfg(not(without = "give-back"))]
        if self
            .rare
            .as_ref()
            .is_some_and(|rare| rare.stalls.0 == position && rare.stalls.1 >= MAX_STALLS)
        {
            self.place.end = tables.symbol_boundary(input, position + 1);
            self.rare().stalls = (0, 0);
            return Scan::Stuck;
        }

        // Most searches leave nothing to remember, and need no room for it.
        let (start, mut fresh) = (self.start_point(tables, input), Careful::new());
        let careful = self.rare.as_mut().map_or(&mut fresh, |rare| &mut rare.careful);
        let search = careful.search(tables, start, input, is_complete);
        self.place.set(Hindrance::Careful, careful.is_needed());
        if fresh.is_needed() {
            self.rare().careful = fresh;
        }
        let Some(search) = search else { return Scan::Undecided };
        #[cfg(not(without = "buffer"))]
        self.reads.note_search(tables, input, search.reached);
        let stuck = if tables.long_errors { search.reached.position } else { position };
        self.settle(tables, input, search.best, stuck)
    }

    #[inline(always)]
    fn start_point(&self, tables: &Tables<'_>, input: &[u8]) -> Point {
        let (condition, position) = (self.place.condition(), self.place.start);
        Point { state: tables.machine.start(condition, tables.before(input, position)), position }
    }

    /// Makes the best match the token, or else an error that reaches `stuck`.
    #[inline]
    fn settle(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        best: Option<Match>,
        stuck: usize,
    ) -> Scan {
        let start = self.place.start;
        let Some(Match { rule, end }) = best else {
            self.place.end = tables.symbol_boundary(input, stuck.max(start + 1));
            return Scan::Unmatched;
        };
        let scan = Outcome(tables.rule_outcomes.get(rule))
            .rule(tables.rule_outcomes.count())
            .map_or(Scan::Again, Scan::Token);
        self.place.end = end;
        #[cfg(not(without = "trailing"))]
        {
            let head_end =
                tables.cuts[rule].head_end(input, tables.before(input, start), start..end);
            #[cfg(not(without = "reject"))]
            if head_end < end {
                self.rare().last_cut = Some((start, Match { rule, end }));
            }
            self.give_back(head_end);
            if scan == Scan::Again && head_end == start {
                // No action runs, so nothing can change before the same match is found again.
                self.rare().stalls.1 = MAX_STALLS;
                self.place.set(Hindrance::Careful, true);
            }
        }
        scan
    }

    /// Ends the last token at `end`, so that the rest is scanned again.
    #[cfg(not(without = "give-back"))]
    #[inline(always)]
    pub fn give_back(&mut self, end: usize) {
        #[cfg(not(without = "buffer"))]
        self.reads.note_token(self.place.end);
        if end <= self.place.start {
            let stalls = &mut self.rare().stalls;
            *stalls = (end, if end == stalls.0 { stalls.1 + 1 } else { 1 });
            if stalls.1 >= MAX_STALLS {
                self.place.set(Hindrance::Careful, true);
            }
        }
        self.place.seek(self.place.start.min(end)..end);
    }
}

#[cfg(not(without = "reject"))]
impl<I, F: Default> Cursor<I, F> {
    /// What `reject` must know about the match of `rule` that was just found, in the walk that began
    /// at `start` if it follows a rejection.
    #[inline(always)]
    pub fn offer(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        rule: usize,
        start: Option<Point>,
    ) -> Offer {
        let start = start.unwrap_or_else(|| self.start_point(tables, input));
        let cut = self.rare.as_mut().and_then(|rare| rare.last_cut.take());
        let cut =
            cut.filter(|&(position, matched)| (position, matched.rule) == (start.position, rule));
        Offer {
            start,
            matched: cut.map_or(Match { rule, end: self.place.end }, |(_, matched)| matched),
        }
    }

    /// Makes the next best match the token.
    pub fn reject(&mut self, tables: &Tables<'_>, input: &[u8], offer: Offer) -> Scan {
        #[cfg(not(without = "buffer"))]
        self.reads.note_token(self.place.end);
        let (best, start) =
            (self.rare().trail.next_best(tables, input, offer), offer.start.position);
        self.place.start = start;
        #[cfg(not(without = "groups"))]
        self.place.groups.clear();
        self.settle(tables, input, best, start)
    }
}
