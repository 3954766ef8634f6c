//! Makes each of a lexer's tables in turn.

use super::byte_dfa::ByteDfa;
use super::candidates::{CandidateTables, GuardTables};
use super::cuts::CutTables;
use super::lexer::LexerTables;
use super::machine::MachineTables;
use super::numbers::Numbers;
use super::runs::{Runs, Shape};
use super::tagged::CaptureTables;
use super::{endless, shortcuts, stand_in};
use crate::automata::dfa::Dfa;
use crate::automata::{Accept, When};
use crate::engine::machine::DEAD;
use crate::engine::tables::Outcome;
use crate::parallel::both;
use crate::rules::{Effect, InputKind, RuleId, RuleSet, Unmatched};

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
            [] if state != DEAD && run.is_none() => Outcome::BACK_UP,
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
