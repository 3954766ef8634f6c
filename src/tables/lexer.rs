//! The tables of one lexer, and their sizes.

use super::byte_dfa::ByteDfa;
use super::candidates::{CandidateTables, GuardTables};
use super::cuts::CutTables;
use super::machine::MachineTables;
use super::numbers::Numbers;
use super::tagged::{CaptureTables, TaggedTables};
use crate::engine::outcome::{Numbering, Outcome};
use crate::rules::ModeChange;

/// All that the engine needs to run one lexer.
pub struct LexerTables {
    pub machine: MachineTables,
    pub first_open: usize,
    pub outcomes: Numbers,
    pub overshoots: Numbers,
    pub endless: Numbers,
    pub cuts: Vec<CutTables>,
    pub candidates: CandidateTables,
    pub guards: GuardTables,
    pub captures_of: Numbers,
    pub captures: Vec<CaptureTables>,
    pub rule_outcomes: Numbers,
    pub is_text: bool,
    pub long_errors: bool,
    pub stand_in: u8,
    /// How many start conditions there are.
    pub condition_count: usize,
    /// Whether any action may reject its match.
    pub can_reject: bool,
    /// For each rule, how many bytes of trailing context end its matches, if they can simply be left off.
    pub tails: Vec<Option<usize>>,
    /// For each rule, what it is likely to do to the start condition.
    pub mode_changes: Vec<Option<ModeChange>>,
    /// The automaton that `machine` holds, in a form that is easier to examine.
    pub dfa: ByteDfa,
}

impl LexerTables {
    /// The number of states, the dead one included.
    pub fn state_count(&self) -> usize {
        self.outcomes.count()
    }

    /// The number of byte classes.
    pub fn class_count(&self) -> usize {
        self.machine.class_count
    }

    /// How matches are numbered.
    pub fn numbering(&self) -> Numbering {
        Numbering { rules: self.rule_outcomes.count() }
    }

    /// What becomes of a match of this rule once it is cut.
    pub fn outcome(&self, rule: usize) -> Outcome {
        Outcome(self.rule_outcomes.cells().get(rule))
    }

    /// Whether the engine drops the matches of this rule by itself.
    pub fn skips(&self, rule: usize) -> bool {
        self.outcome(rule) == Outcome::SKIP
    }

    /// Tells the tables which rules make their tokens with none of the user's code.
    pub fn mark_constants(&mut self, is_constant: impl Fn(usize) -> bool) {
        let numbering = self.numbering();
        let marked =
            |code| match numbering.number(Outcome(code)).map(|number| numbering.rule(number)) {
                Some(rule) if is_constant(rule) => numbering.constant(rule).0,
                _ => code,
            };
        for codes in [&mut self.outcomes, &mut self.rule_outcomes] {
            *codes = codes.values().map(marked).collect();
        }
    }

    /// The size of the tables in a compiled lexer.
    pub fn bytes(&self) -> usize {
        let lists = [
            &self.outcomes,
            &self.overshoots,
            &self.endless,
            &self.candidates.lists,
            &self.candidates.entries,
            &self.guards.bounds,
            &self.rule_outcomes,
        ];
        self.machine.bytes()
            + lists.iter().map(|numbers| numbers.bytes().len()).sum::<usize>()
            + self.tagged().map(TaggedTables::bytes).sum::<usize>()
            + self
                .cuts
                .iter()
                .flat_map(CutTables::machines)
                .map(MachineTables::bytes)
                .sum::<usize>()
    }

    /// The automata that find groups, and those that cut off the context of a lazy rule.
    pub fn tagged(&self) -> impl Iterator<Item = &TaggedTables> {
        let cuts = self.cuts.iter().filter_map(|cut| match cut {
            CutTables::Preferred(tagged) => Some(tagged),
            _ => None,
        });
        self.captures.iter().map(|captures| &captures.tagged).chain(cuts)
    }

    /// How many states the engine may have to keep in a list at once.
    pub fn state_slots(&self) -> usize {
        let machines = self.cuts.iter().flat_map(CutTables::machines);
        machines.map(|machine| machine.accepts.count() + 1).fold(self.endless_count(), usize::max)
    }

    /// The number of states from which a walk can go on for ever and never accept.
    pub fn endless_count(&self) -> usize {
        self.endless.values().sum()
    }
}
