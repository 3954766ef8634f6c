//! Thompson's construction: from a regex to a λ-NFA with one start and one accepting state.

use super::combination::Budget;
pub use super::nfa::Fragment;
use super::nfa::{Move, Nfa};
use super::subset::TooLarge;
use super::{utf8, StateId};
use crate::regex::{Class, Operation, Regex, Repeat};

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
    ///
    /// The ends of the `groups` get [marks](super::nfa::NfaState::mark). Only differences and
    /// intersections draw on the budget.
    pub fn build(
        self,
        nfa: &mut Nfa,
        regex: &Regex,
        groups: &[&str],
        budget: &mut Budget,
    ) -> Result<Fragment, TooLarge> {
        let observe = |_: &Nfa, _: &Regex, _| {};
        let mut builder = Builder { variant: self, nfa, groups, budget: Ok(*budget), observe };
        let fragment = builder.build(regex);
        *budget = builder.budget?;
        Ok(fragment)
    }

    /// The same with no marks and no limit, and with each subexpression reported to `observe` as
    /// soon as it is built.
    pub fn build_observed(
        self,
        nfa: &mut Nfa,
        regex: &Regex,
        observe: impl FnMut(&Nfa, &Regex, Fragment),
    ) -> Fragment {
        let budget = Ok(Budget::new(usize::MAX));
        Builder { variant: self, nfa, groups: &[], budget, observe }.build(regex)
    }
}

struct Builder<'n, F> {
    variant: Thompson,
    nfa: &'n mut Nfa,
    groups: &'n [&'n str],
    /// Once this is an error, what is built is of no use.
    budget: Result<Budget, TooLarge>,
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
            // What may follow a rule is tested where it accepts.
            Regex::Empty | Regex::NotBefore(_) => self.frame(|_, start| vec![start]),
            Regex::Look(look) => self.frame(|this, start| {
                this.nfa[start].guard = Some(*look);
                vec![start]
            }),
            Regex::Lookahead(lookahead) => self.frame(|this, start| {
                this.nfa.lookaheads.push((start, lookahead.clone()));
                vec![start]
            }),
            Regex::Class(class) => self.class(class),
            Regex::Repeat(inner, repeat) => self.repeat(inner, *repeat),
            Regex::Capture(name, inner) => self.capture(name, inner),
            Regex::Combined(operation, operands) => self.combined(*operation, operands),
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

    fn capture(&mut self, name: &str, inner: &Regex) -> Fragment {
        let Some((_, group)) = self.groups.iter().zip(0..).find(|(known, _)| **known == name)
        else {
            return self.build(inner);
        };
        self.frame(|this, opening| {
            let inner_end = this.chain(opening, [inner]);
            let closing = this.nfa.add_state();
            this.nfa.add_lambda(inner_end, closing);
            this.nfa[opening].mark = Some(2 * group);
            this.nfa[closing].mark = Some(2 * group + 1);
            vec![closing]
        })
    }

    fn combined(&mut self, operation: Operation, operands: &[Regex; 2]) -> Fragment {
        let outer = std::mem::take(self.nfa);
        let operands = operands.each_ref().map(|operand| {
            let fragment = self.build(operand);
            (std::mem::take(self.nfa), fragment)
        });
        *self.nfa = outer;
        let combined = match &mut self.budget {
            Ok(budget) => budget.combine(self.nfa, operation, operands),
            Err(error) => Err(*error),
        };
        combined.unwrap_or_else(|error| {
            self.budget = Err(error);
            self.frame(|_, _| Vec::new())
        })
    }

    /// Lays copies of `inner` in a row. From `min` copies on there is a way out before each, and
    /// with no upper bound the last one loops.
    fn repeat(&mut self, inner: &Regex, repeat: Repeat) -> Fragment {
        let start = self.nfa.add_state();
        let mut exits = Vec::new();
        let mut last = Fragment { start, end: start };
        if !self.groups.is_empty()
            && (repeat.min, repeat.max) == (0, None)
            && inner.length().min > 0
        {
            // One state chooses before every round, as in the `regex` crate. Where loops nest, that
            // settles which round a group belongs to.
            last.end = self.nfa.add_state();
            self.nfa.add_lambda(start, last.end);
            let round_end = self.chain(last.end, [inner]);
            self.nfa.add_lambda(round_end, last.end);
            return self.leave(start, vec![last.end], repeat);
        }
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
        self.leave(start, exits, repeat)
    }

    /// Ends a repeat, with a way out from each of the `exits`.
    fn leave(&mut self, start: StateId, exits: Vec<StateId>, repeat: Repeat) -> Fragment {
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
