//! Makes each of a lexer's tables in turn.

use super::byte_dfa::ByteDfa;
use super::candidates::{CandidateTables, GuardTables};
use super::cuts::CutTables;
use super::lexer::LexerTables;
use super::machine::MachineTables;
use super::numbers::Numbers;
use super::tagged::CaptureTables;
use super::{endless, lookaheads, outcomes, stand_in};
use crate::automata::dfa::Dfa;
use crate::parallel::both;
use crate::rules::{Effect, InputKind, RuleSet, Unmatched};

/// The tables for the minimal automaton of `rules`, given the cut and the groups of each.
pub fn build(
    rules: &RuleSet,
    minimal: &Dfa,
    mut cuts: Vec<CutTables>,
    mut captures: Vec<Option<CaptureTables>>,
) -> LexerTables {
    let is_text = rules.input == InputKind::Text;
    let mut dfa = ByteDfa::new(minimal);
    let owners = rules.iter().map(|(id, _)| id);
    let (rules, added) = &lookaheads::add_rules(&mut dfa, rules);
    let owners = owners.chain(added.iter().map(|&(owner, _)| owner));
    let rule_outcomes: Vec<_> = owners.map(|owner| outcomes::of_rule(rules, owner)).collect();
    cuts.extend(added.iter().map(|&(_, length)| CutTables::Tail(length)));
    captures.resize_with(cuts.len(), || None);
    let first_open = dfa.put_closed_first();
    let (machine, endless) =
        both(|| MachineTables::new(&dfa), || endless::find(&dfa, &dfa.sources(), rules));
    let tails: Vec<_> =
        rules.rules.iter().zip(&cuts).map(|(rule, cut)| outcomes::tail(rule, cut)).collect();
    let verdicts = outcomes::of_states(&dfa, rules, &rule_outcomes, &tails);
    let mut overshoots: Vec<_> =
        verdicts.iter().map(|it| it.map_or(0, |it| it.overshoot)).collect();
    if overshoots.iter().all(|&overshoot| overshoot == 0) {
        overshoots.clear();
    }
    let mut places = 0..;
    let captures_of = captures.iter().map(|own| own.as_ref().and_then(|_| places.next()));
    LexerTables {
        machine,
        first_open,
        outcomes: verdicts.iter().map(|it| it.map_or(0, |it| it.outcome.0)).collect(),
        overshoots: overshoots.into_iter().collect(),
        endless: endless.into_iter().map(usize::from).collect(),
        cuts,
        candidates: CandidateTables::new(&dfa, rules),
        guards: GuardTables::new(rules),
        captures_of: Numbers::optional(captures_of),
        captures: captures.into_iter().flatten().collect(),
        rule_outcomes: rule_outcomes.iter().map(|outcome| outcome.0).collect(),
        is_text,
        long_errors: rules.unmatched == Unmatched::UpToDeadEnd,
        stand_in: stand_in::choose(&dfa),
        condition_count: rules.conditions,
        can_reject: rules.rules.iter().any(|rule| rule.effect == Effect::ActOrReject),
        tails,
        mode_changes: vec![None; rules.rules.len()],
        dfa,
    }
}
