//! Thompson's construction: from a regex to a λ-NFA with one start and one accepting state.

use super::nfa::{Move, Nfa};
use super::{utf8, StateId};
use crate::regex::{Class, Regex, Repeat};

/// The two ends of the automaton for an expression. No move enters `start` or leaves `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fragment {
    /// Where it is entered.
    pub start: StateId,
    /// Where it accepts.
    pub end: StateId,
}

/// The construction, with the choices that it leaves open.
#[derive(Clone, Copy, Debug)]
pub struct Thompson {
    /// Whether a concatenation gets a start and an end state of its own, as in some textbooks.
    pub framed_concat: bool,
    /// Whether a character is read as its UTF-8 bytes, and not as one symbol.
    pub utf8: bool,
}

impl Thompson {
    /// The variant from which lexers are made.
    pub const LEXER: Thompson = Thompson { framed_concat: false, utf8: true };

    /// Adds the states for `regex` to `nfa`. They are numbered in one run, left to right.
    pub fn build(self, nfa: &mut Nfa, regex: &Regex) -> Fragment {
        self.build_observed(nfa, regex, |_, _, _| {})
    }

    /// The same, with each subexpression reported to `observe` as soon as it is built.
    pub fn build_observed(
        self,
        nfa: &mut Nfa,
        regex: &Regex,
        observe: impl FnMut(&Nfa, &Regex, Fragment),
    ) -> Fragment {
        Builder { variant: self, nfa, observe }.build(regex)
    }
}

struct Builder<'n, F> {
    variant: Thompson,
    nfa: &'n mut Nfa,
    observe: F,
}

impl<F: FnMut(&Nfa, &Regex, Fragment)> Builder<'_, F> {
    fn build(&mut self, regex: &Regex) -> Fragment {
        let fragment = match regex {
            Regex::Concat(parts) if !self.variant.framed_concat && !parts.is_empty() => {
                let first = self.build(&parts[0]);
                Fragment { start: first.start, end: self.chain(first.end, &parts[1..]) }
            }
            Regex::Concat(parts) => self.frame(|this, start| vec![this.chain(start, parts)]),
            Regex::Union(parts) => self
                .frame(|this, start| parts.iter().map(|part| this.chain(start, [part])).collect()),
            Regex::Empty => self.frame(|_, start| vec![start]),
            Regex::Look(look) => self.frame(|this, start| {
                this.nfa[start].guard = Some(*look);
                vec![start]
            }),
            Regex::Class(class) => self.class(class),
            Regex::Repeat(inner, repeat) => self.repeat(inner, *repeat),
        };
        (self.observe)(self.nfa, regex, fragment);
        fragment
    }

    /// Strings the parts together after `from`, and returns the end of the last.
    fn chain<'r>(&mut self, from: StateId, parts: impl IntoIterator<Item = &'r Regex>) -> StateId {
        parts.into_iter().fold(from, |previous, part| {
            let fragment = self.build(part);
            self.nfa.add_lambda(previous, fragment.start);
            fragment.end
        })
    }

    fn class(&mut self, class: &Class) -> Fragment {
        let (start, end) = (self.nfa.add_state(), self.nfa.add_state());
        self.nfa[start].moves = match class {
            Class::Chars(set) if self.variant.utf8 && !set.is_ascii() => {
                utf8::moves(self.nfa, set, end)
            }
            _ => {
                let ranges = class.ranges().into_iter();
                ranges.map(|r| Move { first: *r.start(), last: *r.end(), target: end }).collect()
            }
        };
        Fragment { start, end }
    }

    /// Lays copies of `inner` in a row. From `min` copies on there is a way out before each, and
    /// with no upper bound the last one loops.
    fn repeat(&mut self, inner: &Regex, repeat: Repeat) -> Fragment {
        let start = self.nfa.add_state();
        let mut exits = Vec::new();
        let mut last = Fragment { start, end: start };
        for copy in 0..repeat.copies() {
            if copy >= repeat.min {
                exits.push(last.end);
            }
            let next = self.build(inner);
            self.nfa.add_lambda(last.end, next.start);
            last = next;
        }
        if repeat.max.is_none() {
            self.nfa.add_lambda(last.end, last.start);
        }
        exits.push(last.end);

        let end = self.nfa.add_state();
        for exit in exits {
            let lambdas = &mut self.nfa[exit].lambdas;
            lambdas.insert(if repeat.lazy { 0 } else { lambdas.len() }, end);
        }
        Fragment { start, end }
    }

    /// Puts a new start before what `body` builds, and a new end after each state that it returns.
    fn frame(&mut self, body: impl FnOnce(&mut Self, StateId) -> Vec<StateId>) -> Fragment {
        let start = self.nfa.add_state();
        let exits = body(self, start);
        let end = self.nfa.add_state();
        for exit in exits {
            self.nfa.add_lambda(exit, end);
        }
        Fragment { start, end }
    }
}
