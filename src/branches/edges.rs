//! The automaton as code sees it: what the next byte or character means in each state.
//!
//! In the tables a match that looks ahead is reported a byte late, or is tested by a guard. Here each
//! edge simply tells which match ends before its byte.

use std::cell::RefCell;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::automata::When;
use crate::engine::machine::{State, DEAD};
use crate::tables::outcomes::Verdict;
use crate::tables::LexerTables;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Edge {
    /// The best match that ends before the byte.
    pub verdict: Option<Verdict>,
    pub target: State,
}

/// States, each with how many characters lead to it.
pub type Counts = BTreeMap<State, usize>;

pub struct Edges<'t> {
    pub tables: &'t LexerTables,
    /// For a state inside a character and the number of bytes to come, the states after them.
    endings: RefCell<FxHashMap<(State, usize), Counts>>,
}

impl<'t> Edges<'t> {
    pub fn new(tables: &'t LexerTables) -> Self {
        Edges { tables, endings: RefCell::default() }
    }

    pub fn step(&self, state: State, byte: u8) -> State {
        self.tables.dfa.step(state, byte)
    }

    /// How many kinds of byte before a token the start states tell apart.
    pub fn kinds(&self) -> usize {
        self.tables.dfa.starts.len() / self.tables.condition_count
    }

    /// The start state of a condition after this kind of byte.
    pub fn start(&self, condition: usize, kind: usize) -> State {
        self.tables.dfa.starts[condition * self.kinds() + kind] as State
    }

    /// The start states of a condition, for each kind.
    pub fn starts(&self, condition: usize) -> Vec<State> {
        (0..self.kinds()).map(|kind| self.start(condition, kind)).collect()
    }

    /// Whether the state lies within a character.
    pub fn is_inside(&self, state: State) -> bool {
        self.further_inside(state).is_some()
    }

    /// One of the states in which the current character can end.
    pub fn after_character(&self, state: State) -> State {
        (0..3).fold(state, |state, _| self.further_inside(state).unwrap_or(state))
    }

    fn further_inside(&self, state: State) -> Option<State> {
        let bytes = (0x80..0xC0).filter(|_| self.tables.is_text);
        bytes.map(|byte| self.step(state, byte)).find(|&next| next != DEAD)
    }

    /// The bytes that can come between two symbols.
    pub fn first_bytes(&self) -> impl Iterator<Item = u8> + '_ {
        (0..=u8::MAX).filter(|byte| !self.tables.is_text || matches!(byte, ..0x80 | 0xC2..=0xF4))
    }

    /// Whether the byte starts a character of several.
    pub fn is_lead(&self, byte: u8) -> bool {
        self.tables.is_text && !byte.is_ascii()
    }

    pub fn edge(&self, state: State, byte: u8) -> Edge {
        let target = self.step(state, byte);
        let verdict = (self.verdict(target, When::OneByteAgo, Some(byte)))
            .or_else(|| self.verdict(state, When::Now, Some(byte)));
        let only_reports =
            self.is_closed(target) && self.verdict(target, When::Now, None).is_none();
        Edge { verdict, target: if only_reports && verdict.is_some() { DEAD } else { target } }
    }

    /// The strongest match that a state lists and that may stand before `next`. If that is not known
    /// and matters, the careful path has to find out.
    pub fn verdict(&self, state: State, when: When, next: Option<u8>) -> Option<Verdict> {
        let tables = self.tables;
        for accept in &tables.dfa.accepts[state] {
            if accept.when != when {
                continue;
            }
            let rule = accept.rule.index();
            match (tables.guards.view().admit(rule, next.as_slice(), false), tables.tails[rule]) {
                (Some(false), _) => {}
                (Some(true), Some(overshoot)) => {
                    return Some(Verdict { outcome: tables.outcome(rule), overshoot });
                }
                _ => return Some(Verdict::RETRY),
            }
        }
        None
    }

    /// Whether a match ends in this state whatever follows, so that no earlier one can win.
    pub fn always_accepts(&self, state: State) -> bool {
        let guards = self.tables.guards.view();
        (self.tables.dfa.accepts[state].iter())
            .any(|it| it.when == When::Now && guards.admit(it.rule.index(), &[], false).is_some())
    }

    pub fn is_closed(&self, state: State) -> bool {
        state < self.tables.first_open
    }

    /// Whether the token is known on entering this state, with no look at the next byte.
    pub fn is_final(&self, state: State) -> bool {
        let guards = self.tables.guards.view();
        let first = self.tables.dfa.accepts[state].iter().find(|it| it.when == When::Now);
        self.is_closed(state)
            && first.is_none_or(|it| guards.admit(it.rule.index(), &[], false).is_some())
    }

    /// Where the characters that start with `lead` go from `state`.
    pub fn characters(&self, state: State, lead: u8) -> Counts {
        // The second byte rules out surrogates, and characters that are spelt too long.
        let seconds = match lead {
            0xE0 => 0xA0..=0xBF,
            0xED => 0x80..=0x9F,
            0xF0 => 0x90..=0xBF,
            0xF4 => 0x80..=0x8F,
            _ => 0x80..=0xBF,
        };
        self.after(self.step(state, lead), seconds, lead.leading_ones() as usize - 2)
    }

    /// The states after one of `bytes` and `more` further bytes of a character.
    fn after(&self, state: State, bytes: std::ops::RangeInclusive<u8>, more: usize) -> Counts {
        let (key, is_usual) = ((state, more), bytes.len() == 64);
        if let Some(known) = self.endings.borrow().get(&key).filter(|_| is_usual) {
            return known.clone();
        }
        let targets: Vec<_> = bytes.map(|byte| self.step(state, byte)).collect();
        let mut counts = Counts::new();
        for same in targets.chunk_by(|a, b| a == b) {
            let ends = match more {
                0 => Counts::from([(same[0], 1)]),
                _ => self.after(same[0], 0x80..=0xBF, more - 1),
            };
            for (end, count) in ends {
                *counts.entry(end).or_default() += count * same.len();
            }
        }
        if is_usual {
            self.endings.borrow_mut().insert(key, counts.clone());
        }
        counts
    }
}
