//! The token loop. It holds positions but not the input, which may grow between calls.

use core::ops::Range;

use super::access::cold;
#[cfg(not(without = "std"))]
use super::batch::Batch;
use super::careful::{Careful, Match};
use super::quick::{self, Found};
use super::tables::{Automaton, Outcome, Tables};

/// How far a new scanner goes before it finds tokens in batches, which short inputs must not pay for.
const WARM_UP: usize = 2048;

/// How often actions may give a whole token back at one position before that counts as a loop.
#[cfg(not(without = "give-back"))]
const MAX_STALLS: usize = 1000;

/// What the scanner found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scan {
    /// A match of this rule.
    Token(usize),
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

/// Its caller must pass the same input each time, or tell it of the change, and must keep the
/// positions that it sets within that input and between symbols.
#[repr(C)]
pub struct Scanner {
    start: usize,
    // Between the two, so that a span is never loaded as one vector right after it was stored as two
    // words. That stall cost a JSON parser a third of its speed.
    condition: usize,
    end: usize,
    /// Tokens that start before this position take the quick path with no further question.
    quick_until: usize,
    #[cfg(not(without = "std"))]
    batch: Batch,
    careful: Careful,
    /// A position at which nothing was consumed, and how often.
    #[cfg(not(without = "give-back"))]
    stalls: (usize, usize),
    /// Where the last match with trailing context ended before it was cut.
    #[cfg(not(without = "reject"))]
    uncut_end: usize,
}

impl Scanner {
    /// A scanner in the initial condition, whose last token was `span`.
    #[inline(always)]
    pub const fn at(span: Range<usize>) -> Scanner {
        Scanner {
            start: span.start,
            end: span.end,
            condition: 0,
            quick_until: span.end.saturating_add(WARM_UP),
            #[cfg(not(without = "std"))]
            batch: Batch::new(),
            careful: Careful::new(),
            #[cfg(not(without = "give-back"))]
            stalls: (0, 0),
            #[cfg(not(without = "reject"))]
            uncut_end: 0,
        }
    }

    /// The last token. It is empty after [`Scan::End`] and [`Scan::Undecided`].
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    #[inline(always)]
    pub fn condition(&self) -> usize {
        self.condition
    }

    /// Finds the next token that is not skipped. `is_complete` says that no input will follow.
    #[inline(always)]
    pub fn next(&mut self, automaton: impl Automaton, input: &[u8], is_complete: bool) -> Scan {
        self.next_in(automaton, || (input, is_complete))
    }

    /// Like `next`, but the usual token does not even load the input's address. This much is small
    /// enough to be inlined into any caller.
    #[inline(always)]
    pub fn next_in<'i>(
        &mut self,
        automaton: impl Automaton,
        view: impl Fn() -> (&'i [u8], bool),
    ) -> Scan {
        // With one way out for tokens, the compiler joins it straight to the caller's `match`.
        let (rule, start, end) = loop {
            #[cfg(not(without = "std"))]
            if let Some(Found { start, end, outcome }) = self.batch.pop() {
                if let Some(rule) = outcome.rule() {
                    break (rule, start, end);
                }
                cold();
                self.batch.detach();
                (self.end, self.quick_until) = (start, start + 1);
            }
            cold();
            let (input, is_complete) = view();
            match self.step(automaton, input, is_complete) {
                Some(Scan::Token(rule)) => break (rule, self.start, self.end),
                Some(Scan::End) => return Scan::End,
                Some(Scan::Unmatched) => return Scan::Unmatched,
                #[cfg(not(without = "give-back"))]
                Some(Scan::Stuck) => return Scan::Stuck,
                Some(Scan::Undecided) => return Scan::Undecided,
                None => {}
            }
        };
        (self.start, self.end) = (start, end);
        Scan::Token(rule)
    }

    /// Takes one token by the quick path. `None` means that there is nothing to report yet.
    ///
    /// It has no loop, from which the compiler would hoist every constant into each call's prologue.
    #[inline(never)]
    fn step(&mut self, automaton: impl Automaton, input: &[u8], is_complete: bool) -> Option<Scan> {
        let (tables, position) = (automaton.tables(), self.end);
        if position >= input.len() {
            self.start = position;
            return Some(if is_complete { Scan::End } else { Scan::Undecided });
        }
        if position >= self.quick_until {
            return self.detour(automaton, input, is_complete, false);
        }
        let Found { start, end, outcome } = quick::find(tables, self.condition, input, position);
        let is_final = end < input.len() || is_complete && tables.machine.lookahead.is_none();
        if is_final && outcome != Outcome::UNSURE {
            if outcome == Outcome::SKIP && end == input.len() {
                (self.start, self.end) = (end, end);
                return Some(Scan::End);
            }
            (self.start, self.end) = (start, end);
            return outcome.rule().map(Scan::Token);
        }
        self.end = start;
        self.detour(automaton, input, is_complete, true)
    }

    /// All that is rare: takes a token by the careful path, or decides how to go on.
    #[cold]
    #[inline(never)]
    fn detour(
        &mut self,
        automaton: impl Automaton,
        input: &[u8],
        is_complete: bool,
        is_unsure: bool,
    ) -> Option<Scan> {
        let (tables, position) = (automaton.tables(), self.end);
        self.start = position;
        #[cfg(not(without = "give-back"))]
        if self.stalls.0 == position && self.stalls.1 >= MAX_STALLS {
            self.end = tables.symbol_boundary(input, position + 1);
            self.stalls = (self.end, 0);
            return Some(Scan::Stuck);
        }
        if !is_unsure && !self.careful.is_needed() {
            #[cfg(not(without = "std"))]
            let until = self.batch.plan(automaton, input, position, self.condition);
            #[cfg(without = "std")]
            let until = usize::MAX;
            self.quick_until = until;
            return None;
        }

        let start = tables.machine.start(self.condition, input, position);
        let search = self.careful.search(tables, start, input, position, is_complete);
        if self.careful.is_needed() {
            self.quick_until = 0;
        }
        let Some(search) = search else { return Some(Scan::Undecided) };
        let stuck = if tables.long_errors { search.reached.position } else { position };
        self.settle(tables, input, search.best, stuck)
    }

    /// Makes the best match from `self.start` the token, or else an error that reaches `stuck`.
    fn settle(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        best: Option<Match>,
        stuck: usize,
    ) -> Option<Scan> {
        let Some(Match { rule, end }) = best else {
            self.end = tables.symbol_boundary(input, stuck.max(self.start + 1));
            return Some(Scan::Unmatched);
        };
        let found = Outcome(tables.rule_outcomes.get(rule)).rule().map(Scan::Token);
        self.end = end;
        #[cfg(not(without = "reject"))]
        {
            self.uncut_end = end;
        }
        #[cfg(not(without = "trailing"))]
        {
            self.give_back(tables.cuts[rule].head_end(input, self.start, end));
            if found.is_none() && self.end == self.start {
                // No action runs, so nothing can change before the same match is found again.
                (self.stalls.1, self.quick_until) = (MAX_STALLS, 0);
            }
        }
        found
    }

    /// Switches to a condition, which must exist.
    #[inline(always)]
    pub fn begin(&mut self, condition: usize) {
        if condition != self.condition {
            self.condition = condition;
            self.leave_path();
            #[cfg(not(without = "std"))]
            if condition == 0 && self.batch.covers(self.end) {
                self.quick_until = 0;
            }
        }
    }

    /// Makes `span` the last token, so that the next starts at its end.
    #[inline(always)]
    pub fn seek(&mut self, span: Range<usize>) {
        (self.start, self.end) = (span.start, span.end);
        self.leave_path();
    }

    /// Makes `span` the last token but stays on the path, to whose end it must return before `next`.
    #[cfg(not(without = "derive"))]
    #[inline(always)]
    pub fn show(&mut self, span: Range<usize>) {
        (self.start, self.end) = (span.start, span.end);
    }

    /// Ends the last token at `end`, so that the rest is scanned again.
    #[cfg(not(without = "give-back"))]
    pub fn give_back(&mut self, end: usize) {
        if end <= self.start {
            self.stalls = (end, if end == self.stalls.0 { self.stalls.1 + 1 } else { 1 });
            if self.stalls.1 >= MAX_STALLS {
                self.quick_until = 0;
            }
        }
        self.seek(self.start.min(end)..end);
    }

    #[inline(always)]
    fn leave_path(&mut self) {
        #[cfg(not(without = "std"))]
        self.batch.detach();
        self.careful.abandon();
    }

    /// Like `seek`, in input that has changed.
    pub fn restart(&mut self, span: Range<usize>) {
        self.seek(span);
        self.careful = Careful::new();
        self.quick_until = self.end.saturating_add(WARM_UP);
        #[cfg(not(without = "std"))]
        self.batch.shift(usize::MAX);
    }

    /// Follows the input when its first `count` bytes are dropped.
    #[cfg(not(without = "streams"))]
    pub fn shift(&mut self, count: usize) {
        (self.start, self.end) = (self.start - count, self.end - count);
        self.quick_until = self.quick_until.saturating_sub(count);
        self.careful.shift(count);
        #[cfg(not(without = "std"))]
        self.batch.shift(count);
        #[cfg(not(without = "give-back"))]
        {
            self.stalls = self.stalls.0.checked_sub(count).map_or((0, 0), |at| (at, self.stalls.1));
        }
    }
}

#[cfg(not(without = "reject"))]
impl Scanner {
    /// What `reject` must know about the token that was just found.
    #[inline(always)]
    pub fn offer(&self, tables: &Tables<'_>, rule: usize) -> super::reject::Offer {
        let is_cut = tables.has_trailing_context(rule);
        let matched = Match { rule, end: if is_cut { self.uncut_end } else { self.end } };
        super::reject::Offer { start: self.start, condition: self.condition, matched }
    }

    /// Makes the next best match the token. `None` means that it is one to skip.
    pub fn reject(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        offer: super::reject::Offer,
    ) -> Option<Scan> {
        self.seek(offer.start..offer.start);
        self.settle(tables, input, offer.next_best(tables, input), offer.start)
    }
}

/// A copy starts with no block of its own, so it is cheap however often it is made.
impl Clone for Scanner {
    fn clone(&self) -> Scanner {
        let mut copy = Scanner::at(self.span());
        copy.condition = self.condition;
        copy.careful = self.careful.clone();
        if copy.careful.is_needed() {
            copy.quick_until = 0;
        }
        copy
    }
}
