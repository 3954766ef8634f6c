//! What the branches leave: the table walk, and the careful path behind it.

use super::super::engine::automaton::Automaton;
use super::super::engine::careful::{Careful, Match};
use super::super::engine::machine::{Point, DEAD};
use super::super::engine::outcome::{Found, Outcome};
#[cfg(not(without = "reject"))]
use super::super::engine::reject::Offer;
use super::super::engine::tables::Tables;
use super::super::engine::walk::walk;
use super::cursor::Cursor;
use super::place::Hindrance;

/// How often actions may give a whole token back at one position before that counts as a loop.
#[cfg(not(without = "give-back"))]
const MAX_STALLS: usize = 1000;

/// What was found. The cursor has its span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scan {
    /// A match, by its [number](super::super::engine::outcome::Numbering).
    Token(usize),
    /// Input that no rule matches.
    Unmatched,
    /// A symbol that the rules would have gone on matching for ever without consuming it.
    #[cfg(not(without = "give-back"))]
    Stuck,
    /// The input is complete, and all of it is consumed.
    End,
    /// No match for now: more input could change it, or the lexer has an item to deliver first.
    Pause,
}

impl Scan {
    /// What to report for a finished match, unless it is skipped.
    fn of(tables: &Tables<'_>, outcome: Outcome) -> Option<Scan> {
        match outcome {
            Outcome::UNMATCHED => Some(Scan::Unmatched),
            _ => tables.numbering().number(outcome).map(Scan::Token),
        }
    }
}

impl<I, F> Cursor<I, F> {
    /// The next match, whose walk has got to `from` unless that is dead. There is none if it is skipped.
    ///
    /// Callers pass the same input each time, or more of it. `is_complete` says that none will follow.
    #[inline(never)]
    pub fn finish_match(
        &mut self,
        automaton: impl Automaton,
        input: &[u8],
        is_complete: bool,
        mut from: Point,
    ) -> Option<Scan> {
        let (tables, start) = (automaton.tables(), self.place.end);
        self.place.start = start;
        #[cfg(not(without = "groups"))]
        self.place.groups.clear();
        if start >= input.len() {
            return Some(if is_complete { Scan::End } else { Scan::Pause });
        }
        let first = self.start_point(tables, input);
        if from.state == DEAD {
            from = first;
        }
        while !self.place.is_hindered() {
            match walk(tables, input, start, from, is_complete) {
                Found { outcome: Outcome::RETRY, .. } if from == first => break,
                Found { outcome: Outcome::RETRY, .. } => from = first,
                Found { end, outcome, .. } => {
                    self.place.end = end;
                    return Scan::of(tables, outcome);
                }
            }
        }
        self.careful(automaton, input, is_complete)
    }

    #[inline(never)]
    fn careful(
        &mut self,
        automaton: impl Automaton,
        input: &[u8],
        is_complete: bool,
    ) -> Option<Scan> {
        let (tables, position) = (automaton.tables(), self.place.start);
        #[cfg(not(without = "give-back"))]
        if self
            .rare
            .as_ref()
            .is_some_and(|rare| rare.stalls.0 == position && rare.stalls.1 >= MAX_STALLS)
        {
            self.place.end = tables.symbol_boundary(input, position + 1);
            self.rare().stalls = (0, 0);
            return Some(Scan::Stuck);
        }

        // Most searches leave nothing to remember, and need no room for it.
        let (start, mut fresh) = (self.start_point(tables, input), Careful::new());
        let careful = self.rare.as_mut().map_or(&mut fresh, |rare| &mut rare.careful);
        #[cfg(not(without = "buffer"))]
        {
            careful.is_continued = self.place.has(Hindrance::TextAfter);
        }
        let search = careful.search(tables, start, input, is_complete);
        self.place.set(Hindrance::Careful, careful.is_needed());
        if fresh.is_needed() {
            self.rare().careful = fresh;
        }
        let Some(search) = search else { return Some(Scan::Pause) };
        #[cfg(not(without = "buffer"))]
        self.reads.note_search(tables, input, search.reached);
        let stuck = if tables.long_errors { search.reached.position } else { position };
        self.settle(tables, input, search.best, stuck)
    }

    #[inline(always)]
    fn start_point(&self, tables: &Tables<'_>, input: &[u8]) -> Point {
        #[cfg(not(without = "buffer"))]
        if self.place.has(Hindrance::TextBefore) {
            let position = self.place.start;
            let before = input[..position].last().copied().unwrap_or(b'\n');
            return Point {
                state: tables.machine.start(self.place.condition(), Some(before)),
                position,
            };
        }
        tables.start_point(self.place.condition(), input, self.place.start)
    }

    /// Makes the best match the token, or else an error that reaches `stuck`.
    #[inline]
    fn settle(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        best: Option<Match>,
        stuck: usize,
    ) -> Option<Scan> {
        let start = self.place.start;
        let Some(Match { rule, end }) = best else {
            self.place.end = tables.symbol_boundary(input, stuck.max(start + 1));
            return Some(Scan::Unmatched);
        };
        let scan = Scan::of(tables, Outcome(tables.rule_outcomes.get(rule)));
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
            if scan.is_none() && head_end == start {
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
        self.reads.note_token(&self.place);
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

#[cfg(not(without = "buffer"))]
impl<I, F> Cursor<I, F> {
    /// Says whether the input starts a later line of some text.
    #[inline]
    pub fn set_text_before(&mut self, tables: &Tables<'_>, input: &[u8], is_there: bool) {
        self.place.set(Hindrance::TextBefore, is_there && tables.machine.looks_behind);
        let first = tables.first_position(input);
        if is_there && self.place.token() == (first..first) {
            self.place.seek(0..0);
        }
    }

    /// Says whether the text goes on after the input.
    #[inline]
    pub fn set_text_after(&mut self, tables: &Tables<'_>, is_there: bool) {
        self.place.set(Hindrance::TextAfter, is_there && tables.machine.lookahead.is_some());
        #[cfg(not(without = "eof"))]
        {
            self.place.ending.is_off = is_there;
        }
    }
}

#[cfg(not(without = "reject"))]
impl<I, F> Cursor<I, F> {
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
    pub fn reject(&mut self, tables: &Tables<'_>, input: &[u8], offer: Offer) -> Option<Scan> {
        #[cfg(not(without = "buffer"))]
        self.reads.note_token(&self.place);
        let (best, start) =
            (self.rare().trail.next_best(tables, input, offer), offer.start.position);
        self.place.start = start;
        #[cfg(not(without = "groups"))]
        self.place.groups.clear();
        self.settle(tables, input, best, start)
    }
}
