//! Lays a minimal DFA out as the flat tables that the engine runs.
//!
//! Each type here owns what its namesake in `templates/engine` borrows, and the fields are
//! described there.

mod bitmaps;
mod byte_dfa;
mod candidates;
mod compact;
mod cuts;
mod endless;
mod load;
mod machine;
mod numbers;
mod perfect_hash;
mod runs;
mod shortcuts;
mod stand_in;
mod tagged;
mod words;

pub use self::bitmaps::BitmapTables;
pub use self::candidates::{CandidateTables, GuardTables};
pub use self::cuts::{cuts, CutTables};
#[cfg(any(feature = "cli", test, fuzzing))]
pub use self::load::Loaded;
pub use self::machine::{MachineTables, TransitionTables};
pub use self::numbers::Numbers;
pub use self::runs::RunSet;
pub use self::tagged::{CaptureTables, TaggedTables};
pub use self::words::WordTables;

use self::byte_dfa::ByteDfa;
use self::runs::{Runs, Shape};
use crate::automata::dfa::Dfa;
use crate::automata::{Accept, When};
use crate::engine::tables::{Outcome, Shortcut};
use crate::parallel::both;
use crate::rules::{Effect, InputKind, RuleId, RuleSet, Unmatched};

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

/// The tables for the minimal automaton of `rules`, given the cut and the groups of each.
pub fn build(
    rules: &RuleSet,
    minimal: &Dfa,
    cuts: Vec<CutTables>,
    captures: Vec<Option<CaptureTables>>,
) -> LexerTables {
    let is_text = rules.input == InputKind::Text;
    let mut dfa = ByteDfa::new(minimal);
    let mut runs = Runs::find_and_sort(&mut dfa, is_text);
    let outcomes: Vec<_> = (dfa.accepts.iter().zip(&runs.run_of).enumerate())
        .map(|(state, (accepts, run))| match accepts[..] {
            [] if state > 0 && run.is_none() => Outcome::BACK_UP,
            _ => state_outcome(accepts, rules),
        })
        .collect();
    let (machine, (shortcuts, endless)) = both(
        || MachineTables::new(&dfa),
        || {
            let sources = dfa.sources();
            (
                shortcuts::choose(&dfa, &sources, &mut runs, &outcomes, is_text),
                endless::find(&dfa, &sources, rules),
            )
        },
    );
    let mut places = 0..;
    let captures_of = captures.iter().map(|own| own.as_ref().and_then(|_| places.next()));
    LexerTables {
        machine,
        first_sole_run: runs.first(Shape::SoleRun),
        first_open_run: runs.first(Shape::OpenRun),
        first_plain: runs.first(Shape::Plain),
        outcomes: outcomes.iter().map(|outcome| outcome.0).collect(),
        run_of: runs.run_of[..runs.first(Shape::Plain)].iter().map(|r| r.unwrap_or(0)).collect(),
        runs: runs.sets,
        shortcut_rows: shortcuts.rows.into_iter().collect(),
        shortcut_of: shortcuts.index_of,
        first_steps: shortcuts.first_steps.into_iter().collect(),
        shortcuts: shortcuts.list,
        words: shortcuts.words,
        endless: endless.into_iter().map(usize::from).collect(),
        cuts,
        candidates: CandidateTables::new(&dfa, rules),
        guards: GuardTables::new(rules),
        captures_of: Numbers::optional(captures_of),
        captures: captures.into_iter().flatten().collect(),
        rule_outcomes: rules.iter().map(|(id, _)| rule_outcome(id, rules).0).collect(),
        is_text,
        long_errors: rules.unmatched == Unmatched::UpToDeadEnd,
        stand_in: stand_in::choose(&dfa),
        condition_count: rules.conditions,
        can_reject: rules.rules.iter().any(|rule| rule.effect == Effect::ActOrReject),
    }
}

fn rule_outcome(rule: RuleId, rules: &RuleSet) -> Outcome {
    match rules[rule].effect {
        Effect::Skip => Outcome::SKIP,
        Effect::Act | Effect::ActOrReject => Outcome::token(rule.index()),
    }
}

fn state_outcome(accepts: &[Accept], rules: &RuleSet) -> Outcome {
    match accepts.first() {
        Some(&Accept { when: When::Now, rule })
            if rules[rule].trailing.is_none() && rules[rule].guard().is_none() =>
        {
            rule_outcome(rule, rules)
        }
        _ => Outcome::UNSURE,
    }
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
            + self.runs.len() * size_of::<crate::engine::run::Run>()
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
