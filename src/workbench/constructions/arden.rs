//! From an automaton to a regex, by solving its equations with Arden's lemma.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::pen::Pen;
use super::work::{Budget, Work};
use crate::automata::StateId;
use crate::workbench::algebra::{TermId, Terms};
use crate::workbench::error::Error;
use crate::workbench::limits::MAX_REGEX_LENGTH;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::notation::regex::Binding;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// The right side of the equation for the words that a state accepts.
struct Equation {
    /// What stands before the unknown of each state. It is never ∅.
    coefficients: BTreeMap<StateId, TermId>,
    constant: TermId,
}

struct System<'a> {
    automaton: &'a Automaton,
    terms: &'a mut Terms,
    equations: Vec<Equation>,
    /// For each unknown, the other unsolved equations in which it occurs.
    users: Vec<BTreeSet<StateId>>,
    budget: Budget,
    pen: Pen,
}

/// The term for the language of an automaton that has no useless state.
pub fn solve(automaton: &Automaton, terms: &mut Terms, work: &mut Work) -> Result<TermId, Error> {
    let mut system = System::new(automaton, terms, work);
    let (steps, start) = (&mut work.steps, automaton.start());
    steps.section(&[Phrase::Equations]);
    steps.lines(automaton.states().map(|state| system.label(state)));
    steps.section(&[Phrase::Solving(&system.pen.union())]);

    // Of two unknowns that cost the same, the later goes first, as it would by hand.
    let mut costs: Vec<_> = automaton.states().map(|state| system.cost(state)).collect();
    let others = automaton.states().filter(|&state| state != start);
    let mut queue: BTreeSet<_> = others.map(|s| (costs[s.index()], Reverse(s))).collect();
    while let Some((_, Reverse(state))) = queue.pop_first() {
        for neighbour in system.eliminate(state, steps)? {
            let cost = &mut costs[neighbour.index()];
            if queue.remove(&(*cost, Reverse(neighbour))) {
                *cost = system.cost(neighbour);
                queue.insert((*cost, Reverse(neighbour)));
            }
        }
    }
    system.eliminate(start, steps)?;
    Ok(system.equations[start.index()].constant)
}

impl<'a> System<'a> {
    fn new(automaton: &'a Automaton, terms: &'a mut Terms, work: &Work) -> Self {
        let mut users = vec![BTreeSet::new(); automaton.state_count()];
        let mut equations = Vec::new();
        for state in automaton.states() {
            let mut coefficients = BTreeMap::new();
            for edge in automaton.edges(state) {
                users[edge.target.index()].extend((edge.target != state).then_some(state));
                coefficients.insert(edge.target, terms.of_edge(edge));
            }
            let constant =
                if automaton.is_accepting(state) { Terms::LAMBDA } else { Terms::NOTHING };
            equations.push(Equation { coefficients, constant });
        }
        let (budget, pen) = (work.budget("solving the equations"), work.pen(automaton.legend.unit));
        System { automaton, terms, equations, users, budget, pen }
    }

    /// How much longer the equations grow if this unknown is eliminated. Taking the cheapest first
    /// keeps the result short.
    fn cost(&self, state: StateId) -> usize {
        let equation = &self.equations[state.index()];
        let size = |&term: &TermId| self.terms.size(term);
        let users = self.users[state.index()].iter();
        let into: Vec<_> =
            users.map(|u| size(&self.equations[u.index()].coefficients[&state])).collect();
        let onward = equation.coefficients.iter().filter(|(&to, _)| to != state).map(|(_, t)| t);
        let constant = Some(&equation.constant).filter(|&&term| term != Terms::NOTHING);
        let out: Vec<_> = onward.chain(constant).map(size).collect();
        let own = equation.coefficients.get(&state).map_or(0, size);
        into.iter().sum::<usize>() * out.len().saturating_sub(1)
            + out.iter().sum::<usize>() * into.len().saturating_sub(1)
            + own * (into.len() * out.len()).saturating_sub(1)
    }

    /// Solves one equation and puts the solution into the others. Returns the unknowns affected.
    fn eliminate(&mut self, state: StateId, steps: &mut Steps) -> Result<Vec<StateId>, Error> {
        let wording = steps.wording;
        steps.blank();
        steps.lines(std::iter::once_with(|| self.label(state)));
        if let Some(own) = self.equations[state.index()].coefficients.remove(&state) {
            let star = self.terms.simple_star(own);
            self.equations[state.index()] = self.prefixed(star, state)?;
            steps.lines(std::iter::once_with(|| wording.say(Phrase::ByArden(&self.label(state)))));
        }

        let users = std::mem::take(&mut self.users[state.index()]);
        for &user in &users {
            self.substitute(state, user)?;
            steps.lines(std::iter::once_with(|| {
                wording.say(Phrase::Substituted(&self.label(user)))
            }));
        }
        let mut affected: Vec<_> =
            self.equations[state.index()].coefficients.keys().copied().collect();
        for unknown in &affected {
            self.users[unknown.index()].remove(&state);
        }
        affected.extend(users);
        let degree = |s: &StateId| {
            self.users[s.index()].len() + self.equations[s.index()].coefficients.len()
        };
        self.budget.spend(affected.iter().map(degree).sum())?;
        Ok(affected)
    }

    fn substitute(&mut self, state: StateId, user: StateId) -> Result<(), Error> {
        let coefficient = self.equations[user.index()].coefficients.remove(&state);
        let added = self.prefixed(coefficient.expect("a user has the unknown"), state)?;
        for (unknown, term) in added.coefficients {
            let old = self.equations[user.index()].coefficients.get(&unknown).copied();
            let sum = self.terms.simple_union(&[old.unwrap_or(Terms::NOTHING), term]);
            let sum = self.checked(sum)?;
            self.equations[user.index()].coefficients.insert(unknown, sum);
            self.users[unknown.index()].extend((unknown != user).then_some(user));
        }
        let sum = self.terms.simple_union(&[self.equations[user.index()].constant, added.constant]);
        self.equations[user.index()].constant = self.checked(sum)?;
        Ok(())
    }

    /// The right side of a state's equation, with `prefix` before each of its terms.
    fn prefixed(&mut self, prefix: TermId, state: StateId) -> Result<Equation, Error> {
        let mut coefficients = self.equations[state.index()].coefficients.clone();
        let mut constant = self.equations[state.index()].constant;
        for term in coefficients.values_mut().chain([&mut constant]) {
            let product = self.terms.simple_concat(&[prefix, *term]);
            *term = self.checked(product)?;
        }
        Ok(Equation { coefficients, constant })
    }

    fn checked(&mut self, term: TermId) -> Result<TermId, Error> {
        self.budget.spend(1 + self.terms.take_work())?;
        (self.terms.size(term) <= MAX_REGEX_LENGTH)
            .then_some(term)
            .ok_or_else(Error::regex_too_large)
    }

    fn label(&self, state: StateId) -> String {
        let Equation { coefficients, constant } = &self.equations[state.index()];
        let unknown = |state| format!("X_{}", self.automaton.name(state));
        let product = |(&state, &term)| match term {
            Terms::LAMBDA => unknown(state),
            _ => format!("{} {}", self.pen.term(self.terms, term, Binding::Concat), unknown(state)),
        };
        let mut sum: Vec<_> = coefficients.iter().map(product).collect();
        if *constant != Terms::NOTHING || sum.is_empty() {
            sum.push(self.pen.term(self.terms, *constant, Binding::Union));
        }
        format!("{} = {}", unknown(state), sum.join(&self.pen.union()))
    }
}
