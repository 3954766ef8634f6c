//! From regexes straight to a DFA, by Brzozowski's derivatives.

use std::collections::{HashMap, HashSet};

use super::pen::Pen;
use super::work::{Budget, Work};
use crate::automata::nfa::Nfa;
use crate::automata::{Accept, StateId};
use crate::limits::MAX_NESTING;
use crate::regex::Regex;
use crate::rules::RuleId;
use crate::workbench::algebra::{Term, TermId, Terms};
use crate::workbench::error::Error;
use crate::workbench::model::automaton::{connect, Automaton, Legend};
use crate::workbench::model::spec::Spec;
use crate::workbench::model::symbols::{classes, Symbols};
use crate::workbench::model::{columns, names};
use crate::workbench::notation::regex::Binding;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// A group in a regex can be three terms deep: a repeat, a union and a concatenation.
const MAX_DEPTH: usize = 4 * MAX_NESTING;

/// A state: for each rule that can still match, what is left of it. A lone regex is rule 0.
type Residue = Vec<(RuleId, TermId)>;

pub fn of_regex(regex: &Regex, work: &mut Work) -> Result<Automaton, Error> {
    let labels = classes(regex);
    let legend = Legend::plain(Symbols::new(labels.iter().flat_map(Symbols::ranges)));
    let mut builder = Builder::new(work);
    let start = vec![(Accept::PLAIN.rule, builder.terms.lower(regex))];
    builder.build(vec![start], labels, legend, work)
}

pub fn of_spec(spec: &Spec, work: &mut Work) -> Result<Automaton, Error> {
    let mut builder = Builder::new(work);
    let mut starts = vec![Vec::new(); spec.rules.conditions];
    for (id, rule) in spec.rules.iter() {
        let term = builder.terms.lower(&rule.pattern);
        rule.conditions.iter().for_each(|&start| starts[start.index()].push((id, term)));
    }
    let labels = spec.rules.rules.iter().flat_map(|rule| classes(&rule.pattern)).collect();
    builder.build(starts, labels, spec.legend.clone(), work)
}

struct Builder {
    terms: Terms,
    budget: Budget,
    derivatives: HashMap<(TermId, char), TermId>,
    nfa: Nfa,
    residues: Vec<Residue>,
    states: HashMap<Residue, StateId>,
}

impl Builder {
    fn new(work: &Work) -> Builder {
        Builder {
            terms: Terms::new(),
            budget: work.budget("taking derivatives"),
            derivatives: HashMap::new(),
            nfa: Nfa::default(),
            residues: Vec::new(),
            states: HashMap::new(),
        }
    }

    fn build(
        mut self,
        starts: Vec<Residue>,
        labels: Vec<Symbols>,
        legend: Legend,
        work: &mut Work,
    ) -> Result<Automaton, Error> {
        let columns = columns::divide(&legend.alphabet, labels);
        self.nfa.starts = starts.into_iter().map(|start| self.state_for(start)).collect();
        let mut done = 0;
        while let Some(residue) = self.residues.get(done).cloned() {
            for column in &columns {
                let next = self.derive_all(&residue, columns::sample(column))?;
                if !next.is_empty() {
                    let target = self.state_for(next);
                    connect(&mut self.nfa, StateId::new(done), column, target);
                }
            }
            if self.residues.len() > work.max_states {
                return Err(Error::too_many_states(work.max_states, None));
            }
            done += 1;
        }

        let nfa = std::mem::take(&mut self.nfa);
        let dfa = Automaton { nfa, names: names::letters(done), legend };
        self.explain(&dfa, &columns, work.pen(dfa.legend.unit), &mut work.steps);
        Ok(dfa)
    }

    fn state_for(&mut self, residue: Residue) -> StateId {
        *self.states.entry(residue).or_insert_with_key(|residue| {
            let state = self.nfa.add_state();
            let winner = residue.iter().find(|&&(_, term)| self.terms.is_nullable(term));
            self.nfa[state].accept = winner.map(|&(rule, _)| Accept::now(rule));
            self.residues.push(residue.clone());
            state
        })
    }

    fn derive_all(&mut self, residue: &Residue, symbol: char) -> Result<Residue, Error> {
        let mut next = Vec::new();
        for &(rule, term) in residue {
            if self.terms.depth(term) > MAX_DEPTH {
                return Err(Error::regex_too_large());
            }
            let derivative = self.derive(term, symbol)?;
            next.extend((derivative != Terms::NOTHING).then_some((rule, derivative)));
        }
        Ok(next)
    }

    /// What may follow `symbol` in a word of the term.
    fn derive(&mut self, term: TermId, symbol: char) -> Result<TermId, Error> {
        self.budget.spend(1 + self.terms.take_work())?;
        if let Some(&known) = self.derivatives.get(&(term, symbol)) {
            return Ok(known);
        }
        let derivative = match self.terms.get(term) {
            Term::Class(symbols) if symbols.contains(symbol) => return Ok(Terms::LAMBDA),
            Term::Class(_) => return Ok(Terms::NOTHING),
            Term::Union(parts) => {
                let parts = parts.iter().map(|&part| self.derive(part, symbol));
                let parts = parts.collect::<Result<Vec<_>, _>>()?;
                self.terms.union(&parts)
            }
            Term::Star(inner) | Term::Plus(inner) => {
                let parts = [self.derive(inner, symbol)?, self.terms.star(inner)];
                self.terms.concat(&parts)
            }
            Term::Concat(factors) => self.derive_concat(&factors, symbol)?,
        };
        self.derivatives.insert((term, symbol), derivative);
        Ok(derivative)
    }

    /// D(rs) is D(r)s, and D(s) as well if r matches the empty word. This loops over the factors,
    /// of which there may be too many to recurse.
    fn derive_concat(&mut self, factors: &[TermId], symbol: char) -> Result<TermId, Error> {
        let mut parts = Vec::new();
        for (place, &factor) in factors.iter().enumerate() {
            let head = self.derive(factor, symbol)?;
            let rest = self.terms.concat(&factors[place + 1..]);
            parts.push(self.terms.concat(&[head, rest]));
            if !self.terms.is_nullable(factor) {
                break;
            }
            if let Some(&known) = self.derivatives.get(&(rest, symbol)) {
                parts.push(known);
                break;
            }
        }
        Ok(self.terms.union(&parts))
    }

    fn explain(&self, dfa: &Automaton, columns: &[Symbols], pen: Pen, steps: &mut Steps) {
        let wording = steps.wording;
        steps.section(&[Phrase::Derivatives]);
        let meaning = |state: StateId| self.residue_label(dfa, state, pen);
        let mut seen: HashSet<_> = dfa.nfa.starts.iter().copied().collect();
        for state in dfa.states() {
            if !steps.wanted() {
                return;
            }
            let verdict = dfa.is_accepting(state).then(|| wording.say(Phrase::WhichAccepts));
            let verdict = verdict.unwrap_or_default();
            steps.line(format!("{} = {}{verdict}", dfa.name(state), meaning(state)));
            steps.table(columns.iter().map(|column| {
                let mut row =
                    vec![format!("  D({}, {})", dfa.name(state), dfa.symbols_label(column))];
                match dfa.step(&[state], columns::sample(column)).first() {
                    Some(&target) => {
                        row.extend(
                            [meaning(target), dfa.name(target).into()].map(|s| format!("= {s}")),
                        );
                        row.extend(seen.insert(target).then(|| wording.say(Phrase::New)));
                    }
                    None => row.push("= ∅".to_owned()),
                }
                row
            }));
            steps.blank();
        }
        steps.tell(Phrase::NoNewDerivative(dfa.state_count()));
    }

    fn residue_label(&self, dfa: &Automaton, state: StateId, pen: Pen) -> String {
        let parts = self.residues[state.index()].iter().map(|&(rule, term)| {
            let regex = pen.term(&self.terms, term, Binding::Union);
            match dfa.legend.rules.is_empty() {
                true => regex,
                false => format!("⟨{}: {regex}⟩", rule.index() + 1),
            }
        });
        parts.collect::<Vec<_>>().join(" ")
    }
}
