//! The tables of one lexer, and their sizes.

use super::candidates::{CandidateTables, GuardTables};
use super::cuts::CutTables;
use super::machine::MachineTables;
use super::numbers::Numbers;
use super::runs::RunSet;
use super::tagged::{CaptureTables, TaggedTables};
use super::words::WordTables;
use crate::engine::run::Run;
use crate::engine::tables::{Outcome, Shortcut};

/// All that the engine needs to run one lexer.
pub struct LexerTables {
    pub machine: MachineTables,
    pub first_sole_run: usize,
    pub first_open_run: usize,
    pub first_plain: usize,
    pub outcomes: Numbers,
    pub run_of: Numbers,
    pub runs: Vec<RunSet>,
    pub shortcut_rows: Numbers,
    pub shortcut_of: Vec<u8>,
    pub first_steps: Numbers,
    pub shortcuts: Vec<Shortcut>,
    pub words: Vec<WordTables>,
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

    /// Whether the engine drops the matches of this rule by itself.
    pub fn skips(&self, rule: usize) -> bool {
        Outcome(self.rule_outcomes.cells().get(rule)) == Outcome::SKIP
    }

    /// The size of the tables in a compiled lexer.
    pub fn bytes(&self) -> usize {
        let lists = [
            &self.outcomes,
            &self.run_of,
            &self.shortcut_rows,
            &self.first_steps,
            &self.endless,
            &self.candidates.lists,
            &self.candidates.entries,
            &self.guards.bounds,
            &self.rule_outcomes,
        ];
        self.machine.bytes()
            + lists.iter().map(|numbers| numbers.bytes().len()).sum::<usize>()
            + self.shortcut_of.len()
            + self.tagged().map(TaggedTables::bytes).sum::<usize>()
            + self.words.iter().map(WordTables::bytes).sum::<usize>()
            + self.runs.len() * size_of::<Run>()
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
