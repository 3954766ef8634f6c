//! The generator's NFA, with the names that a reader needs.

use std::collections::{BTreeMap, HashMap};

use super::symbols::Symbols;
use crate::automata::nfa::{Move, Nfa};
use crate::automata::reach::reach;
use crate::automata::{Accept, StateId};
use crate::rules::InputKind;

/// A finite automaton with named states: a DFA, an NFA, or an NFA with λ moves.
///
/// It displays as its transition table.
///
/// ```
/// use lexgen::workbench::Automaton;
///
/// let automaton = Automaton::from_nfa("2\n0\n1\n0 2 a 0 b 1\n1 0\n")?;
/// assert_eq!(automaton.state_count(), 2);
/// assert!(automaton.is_deterministic());
/// assert_eq!(automaton.targets("0", Some('b')), ["1"]);
/// # Ok::<(), lexgen::workbench::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Automaton {
    /// Its first start is the one from which the language is defined.
    pub(crate) nfa: Nfa,
    /// The name of each state. No two are equal.
    pub(crate) names: Vec<String>,
    pub(crate) legend: Legend,
}

/// What every automaton that is made from another inherits from it.
#[derive(Clone, Debug)]
pub struct Legend {
    /// The input symbols, among them any that no move reads any more.
    pub alphabet: Symbols,
    /// Whether they stand for characters or for bytes.
    pub unit: InputKind,
    /// In a spec, the pattern of each rule as it was written.
    pub rules: Vec<String>,
    /// In a spec with several starts, the name of each.
    pub starts: Vec<String>,
    /// Whether the states that no word leads to are pointed out.
    pub marks_unreachable: bool,
}

impl Legend {
    /// The legend of an automaton that comes from no spec.
    pub fn plain(alphabet: Symbols) -> Legend {
        let (rules, starts) = (Vec::new(), Vec::new());
        Legend { alphabet, unit: InputKind::Text, rules, starts, marks_unreachable: false }
    }
}

/// All moves from one state to one other.
#[derive(Clone, Debug)]
pub struct Edge {
    pub target: StateId,
    pub symbols: Symbols,
    /// Whether there is a λ move among them.
    pub lambda: bool,
}

impl Automaton {
    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.names.len()
    }

    /// The names of the states, in the order of the table.
    pub fn state_names(&self) -> Vec<&str> {
        self.names.iter().map(String::as_str).collect()
    }

    /// The name of the start state. In a spec it is the state in which the input starts.
    pub fn start_name(&self) -> &str {
        self.name(self.start())
    }

    /// The names of the accepting states.
    pub fn accepting_names(&self) -> Vec<&str> {
        self.accepting().map(|state| self.name(state)).collect()
    }

    /// The states to which the named state moves on a symbol, or by a λ move for `None`.
    pub fn targets(&self, state: &str, symbol: Option<char>) -> Vec<&str> {
        let Some(state) = self.states().find(|&id| self.name(id) == state) else {
            return Vec::new();
        };
        let targets = match symbol {
            Some(symbol) => self.step(&[state], symbol),
            None => sorted(self.nfa[state].lambdas.clone()),
        };
        targets.into_iter().map(|target| self.name(target)).collect()
    }

    /// Whether any state has a λ move.
    pub fn has_lambda_moves(&self) -> bool {
        self.nfa.states.iter().any(|state| !state.lambdas.is_empty())
    }

    /// Whether there is no λ move, and no state has two moves on one symbol.
    pub fn is_deterministic(&self) -> bool {
        !self.has_lambda_moves()
            && self.states().all(|state| {
                let edges = self.edges(state);
                edges.iter().map(|edge| edge.symbols.len()).sum::<usize>()
                    == self.symbols_read(state).len()
            })
    }
}

impl Automaton {
    /// An automaton whose alphabet is what its moves read.
    pub(crate) fn new(nfa: Nfa, names: Vec<String>) -> Automaton {
        let moves = nfa.states.iter().flat_map(|state| &state.moves);
        let alphabet = Symbols::from_numbers(moves.map(|step| step.first..=step.last));
        Automaton { nfa, names, legend: Legend::plain(alphabet) }
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = StateId> + Clone {
        (0..self.state_count()).map(StateId::new)
    }

    pub(crate) fn name(&self, state: StateId) -> &str {
        &self.names[state.index()]
    }

    pub(crate) fn start(&self) -> StateId {
        self.nfa.starts[0]
    }

    pub(crate) fn is_accepting(&self, state: StateId) -> bool {
        self.nfa[state].accept.is_some()
    }

    pub(crate) fn accepting(&self) -> impl Iterator<Item = StateId> + '_ {
        self.states().filter(|&state| self.is_accepting(state))
    }

    /// The strongest of what these states accept.
    pub(crate) fn winner(&self, states: &[StateId]) -> Option<Accept> {
        states.iter().filter_map(|&state| self.nfa[state].accept).min()
    }

    /// The states that one move on `symbol` leads to, ascending.
    pub(crate) fn step(&self, states: &[StateId], symbol: char) -> Vec<StateId> {
        let moves = states.iter().flat_map(|&state| &self.nfa[state].moves);
        let taken = moves.filter(|step| (step.first..=step.last).contains(&symbol.into()));
        sorted(taken.map(|step| step.target).collect())
    }

    /// The targets of all moves of a state, λ moves among them.
    pub(crate) fn successors(&self, state: StateId) -> impl Iterator<Item = StateId> + '_ {
        let state = &self.nfa[state];
        state.moves.iter().map(|step| step.target).chain(state.lambdas.iter().copied())
    }

    /// For each state, whether some word leads to it.
    pub(crate) fn reachable(&self) -> Vec<bool> {
        let successors: Vec<_> = self.states().map(|s| self.successors(s).collect()).collect();
        reach(&successors, self.nfa.starts.clone())
    }

    /// For each state, whether tables and diagrams mark it as unreachable.
    pub(crate) fn marked_unreachable(&self) -> Vec<bool> {
        let is_marked = |is_reachable: bool| self.legend.marks_unreachable && !is_reachable;
        self.reachable().into_iter().map(is_marked).collect()
    }

    /// The symbols on which a state has a move.
    pub(crate) fn symbols_read(&self, state: StateId) -> Symbols {
        Symbols::from_numbers(self.nfa[state].moves.iter().map(|step| step.first..=step.last))
    }

    /// The moves of a state, gathered by target, in the order of their first appearance.
    pub(crate) fn edges(&self, state: StateId) -> Vec<Edge> {
        let state = &self.nfa[state];
        let moves = state.moves.iter().map(|step| (step.target, Some(step.first..=step.last)));
        let mut places = HashMap::new();
        let mut gathered = BTreeMap::new();
        for (target, range) in moves.chain(state.lambdas.iter().map(|&target| (target, None))) {
            let next = places.len();
            let place = *places.entry(target).or_insert(next);
            gathered.entry((place, target)).or_insert_with(Vec::new).push(range);
        }
        let edges = gathered.into_iter().map(|((_, target), ranges)| Edge {
            target,
            lambda: ranges.contains(&None),
            symbols: Symbols::from_numbers(ranges.into_iter().flatten()),
        });
        edges.filter(|edge| edge.lambda || !edge.symbols.is_empty()).collect()
    }

    /// Whether a lazy rule makes the order of λ moves matter, which only subsets take into account.
    pub(crate) fn is_lazy(&self) -> bool {
        self.nfa.parts.iter().any(|part| part.lazy)
    }
}

/// Adds a move on each of the symbols.
pub fn connect(nfa: &mut Nfa, from: StateId, symbols: &Symbols, target: StateId) {
    let moves = symbols.numbers().map(|r| Move { first: *r.start(), last: *r.end(), target });
    nfa[from].moves.extend(moves);
}

/// Orders each state's moves by symbol and drops repeated ones, so that a file's order is not seen.
pub fn sort_moves(nfa: &mut Nfa) {
    for state in &mut nfa.states {
        state.moves.sort_unstable_by_key(|step| (step.first, step.target, step.last));
        state.moves.dedup();
        state.lambdas = sorted(std::mem::take(&mut state.lambdas));
    }
}

/// The states as a set: ascending, and each once.
pub fn sorted(mut states: Vec<StateId>) -> Vec<StateId> {
    states.sort_unstable();
    states.dedup();
    states
}
