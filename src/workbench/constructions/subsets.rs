//! The subset construction.

use std::collections::HashSet;

use super::work::Work;
use crate::automata::subset::{self, Subsets};
use crate::automata::{Accept, StateId};
use crate::workbench::error::Error;
use crate::workbench::model::automaton::{sorted, Automaton};
use crate::workbench::model::columns;
use crate::workbench::model::dfa::in_dfa;
use crate::workbench::model::names::{self, Naming};
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::{Phrase, Wording};

/// The DFA of the subsets that can be reached, but for the empty one.
pub fn determinize(nfa: &Automaton, naming: Naming, work: &mut Work) -> Result<Automaton, Error> {
    let Subsets { dfa, subsets } =
        subset::determinize(&nfa.nfa, work.max_states).map_err(|too_large| {
            let culprit = nfa.rule_label(too_large.culprit.map(Accept::now), Wording::default());
            Error::too_many_states(too_large.max_states, culprit)
        })?;
    let living = &subsets[1..];
    let inherited = (naming == Naming::Inherited).then(|| names::of_sets(living, &nfa.names));
    let mut names = inherited.flatten().unwrap_or_else(|| names::letters(living.len()));
    names.insert(0, names::DEAD.to_owned());
    let dfa = Automaton::from_dfa(&dfa, names, &nfa.legend);
    if work.steps.wanted() {
        let subset = |state: StateId| sorted(subsets[in_dfa(state).index()].to_vec());
        let (has_lambdas, wording) = (nfa.has_lambda_moves(), work.steps.wording);
        Story { nfa, dfa: &dfa, subset: &subset, has_lambdas, wording }.tell(&mut work.steps);
    }
    Ok(dfa)
}

/// How a subset moves.
pub fn method(nfa: &Automaton) -> Phrase<'static> {
    match nfa.has_lambda_moves() {
        true => Phrase::ClosedSubsets,
        false => Phrase::PlainSubsets,
    }
}

struct Story<'a> {
    nfa: &'a Automaton,
    dfa: &'a Automaton,
    subset: &'a dyn Fn(StateId) -> Vec<StateId>,
    has_lambdas: bool,
    wording: Wording,
}

impl Story<'_> {
    fn tell(&self, steps: &mut Steps) {
        let Story { nfa, dfa, .. } = self;
        steps.section(&[Phrase::Subsets, method(nfa)]);
        let mut seen = HashSet::new();
        for (&seed, &start) in nfa.nfa.starts.iter().zip(&dfa.nfa.starts) {
            if seen.insert(start) {
                let title =
                    format!("{} {}", self.wording.say(Phrase::Start), dfa.start_label(start));
                steps.line(format!(
                    "{} {}",
                    title.trim_end(),
                    self.arrival(&[seed], start).join(" ")
                ));
            }
        }

        let columns = columns::of(nfa);
        for state in dfa.states() {
            if !steps.wanted() {
                return;
            }
            steps.blank();
            steps.line(self.heading(state));
            let subset = (self.subset)(state);
            steps.table(columns.iter().map(|column| {
                let symbol = columns::sample(column);
                let mut row =
                    vec![format!("  δ({}, {})", dfa.name(state), nfa.symbols_label(column))];
                match dfa.step(&[state], symbol).first() {
                    Some(&target) => {
                        row.extend(self.arrival(&nfa.step(&subset, symbol), target));
                        row.extend(seen.insert(target).then(|| self.wording.say(Phrase::New)));
                    }
                    None => row.push("= ∅".to_owned()),
                }
                row
            }));
        }
        steps.blank();
        steps.tell(Phrase::NoNewSet(dfa.state_count()));
    }

    /// The chain of equations from the states that were moved to, to the name of their closure.
    fn arrival(&self, seeds: &[StateId], target: StateId) -> Vec<String> {
        let closure =
            format!("= {}", self.wording.say(Phrase::Closure(&self.nfa.set_label(seeds))));
        let set = format!("= {}", self.nfa.set_label(&(self.subset)(target)));
        let name = format!("= {}", self.dfa.name(target));

        self.has_lambdas.then_some(closure).into_iter().chain([set, name]).collect()
    }

    fn heading(&self, state: StateId) -> String {
        let Story { nfa, dfa, .. } = self;
        let subset = (self.subset)(state);
        let mut heading = format!("{} = {}", dfa.name(state), nfa.set_label(&subset));
        let winner = dfa.nfa[state].accept;
        if let Some(&member) =
            subset.iter().find(|&&s| winner.is_some() && nfa.nfa[s].accept == winner)
        {
            heading += &self.wording.say(Phrase::AcceptsAsItHolds(nfa.name(member)));
            heading.extend(dfa.rule_label(winner, self.wording).map(|rule| format!(" ({rule})")));
        }
        heading
    }
}
