//! The minimal DFA of a long regex, put together from the minimal DFAs of its parts.
//!
//! The regex of a small DFA repeats a few parts very often. Thompson's automaton has a copy of each
//! occurrence, and more subsets than any limit allows. Each part describes paths in that DFA, though,
//! so its own minimal DFA is small, and is made only once.

use std::collections::HashMap;
use std::rc::Rc;

use super::operations::append;
use super::work::{Budget, Work};
use crate::automata::nfa::Nfa;
use crate::automata::{hopcroft, subset, Accept, StateId};
use crate::regex::Regex;
use crate::workbench::algebra::{Term, TermId, Terms};
use crate::workbench::model::automaton::{connect, Automaton, Legend};
use crate::workbench::model::names;
use crate::workbench::model::symbols::{classes, Symbols};

/// A regex of a smaller size has few enough subsets, unless its minimal DFA is large itself.
const MIN_SIZE: usize = 100;

/// A part with more subsets than this shows that the regex is not of the kind that gains here.
const MAX_PART_STATES: usize = 1_000;

/// The minimal DFA, unless the regex is short or one of its parts has a large DFA.
pub fn minimal(regex: &Regex, work: &Work) -> Option<Automaton> {
    (regex.size() >= MIN_SIZE).then_some(())?;
    let mut terms = Terms::new();
    let whole = terms.lower(regex);
    let max_states = work.max_states.min(MAX_PART_STATES);
    let budget = work.budget("minimizing the parts");
    let nfa = Parts { terms, known: HashMap::new(), max_states, budget }.of(whole)?;
    let legend = Legend::plain(Symbols::new(classes(regex).iter().flat_map(Symbols::ranges)));
    Some(Automaton { names: names::numbers("q", nfa.states.len()), nfa: Nfa::clone(&nfa), legend })
}

struct Parts {
    terms: Terms,
    known: HashMap<TermId, Rc<Nfa>>,
    max_states: usize,
    budget: Budget,
}

impl Parts {
    fn of(&mut self, id: TermId) -> Option<Rc<Nfa>> {
        if let Some(known) = self.known.get(&id) {
            return Some(Rc::clone(known));
        }
        let mut nfa = Nfa::default();
        let (start, end) = (nfa.add_state(), nfa.add_state());
        nfa.starts.push(start);
        nfa[end].accept = Some(Accept::PLAIN);
        match self.terms.get(id) {
            Term::Class(symbols) => connect(&mut nfa, start, &symbols, end),
            Term::Concat(factors) if factors.is_empty() => nfa.add_lambda(start, end),
            Term::Concat(factors) => {
                let (left, right) = factors.split_at(factors.len() / 2);
                let halves = [left, right].map(|half| self.terms.concat(half));
                let middle = nfa.add_state();
                self.link(&mut nfa, start, halves[0], middle)?;
                self.link(&mut nfa, middle, halves[1], end)?;
            }
            Term::Union(parts) => {
                parts.iter().try_for_each(|&part| self.link(&mut nfa, start, part, end))?;
            }
            Term::Star(inner) => {
                self.link(&mut nfa, start, inner, start)?;
                nfa.add_lambda(start, end);
            }
            Term::Plus(inner) => {
                self.link(&mut nfa, start, inner, end)?;
                nfa.add_lambda(end, start);
            }
        }
        let minimal = Rc::new(self.minimize(&nfa)?);
        self.known.insert(id, Rc::clone(&minimal));
        Some(minimal)
    }

    /// Lets the words of a part lead from one state to another.
    fn link(&mut self, nfa: &mut Nfa, from: StateId, part: TermId, to: StateId) -> Option<()> {
        let (part, first) = (self.of(part)?, nfa.states.len());
        self.budget.spend(part.states.iter().map(|state| 1 + state.moves.len()).sum()).ok()?;
        let start = append(nfa, &part);
        nfa.add_lambda(from, start);
        for state in &mut nfa.states[first..] {
            state.lambdas.extend(state.accept.take().map(|_| to));
        }
        Some(())
    }

    fn minimize(&mut self, nfa: &Nfa) -> Option<Nfa> {
        let dfa = subset::determinize(nfa, self.max_states).ok()?.dfa;
        self.budget.spend(dfa.state_count() * (dfa.alphabet.width() + nfa.states.len())).ok()?;
        let dfa = hopcroft::minimize(&dfa).dfa;
        let unnamed = vec![String::new(); dfa.state_count()];
        Some(Automaton::from_dfa(&dfa, unnamed, &Legend::plain(Symbols::default())).nfa)
    }
}
