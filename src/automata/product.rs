//! The product construction: two automata that read the same input side by side.

use rustc_hash::FxHashMap;

use super::alphabet::Alphabet;
use super::dfa::Dfa;
use super::nfa::{Fragment, Move, Nfa};
use super::subset::TooLarge;
use super::{Accept, StartId, StateId};
use crate::regex::Operation;

/// A DFA, and the two states that each of its states stands for.
#[derive(Clone, Debug)]
pub struct Product {
    /// The automaton. It has one start, and its accepting states are [`Accept::PLAIN`].
    pub dfa: Dfa,
    /// For each state, one state of each operand. The dead state's are both dead.
    #[cfg_attr(
        not(feature = "build"),
        allow(dead_code, reason = "the derive has no use for them")
    )]
    pub pairs: Vec<[StateId; 2]>,
}

/// The DFA of the pairs that can be reached from the first starts, numbered breadth first.
pub fn product(
    operation: Operation,
    operands: [&Dfa; 2],
    max_states: usize,
) -> Result<Product, TooLarge> {
    product_from(operands.map(|dfa| dfa.start(StartId::FIRST)), operation, operands, max_states)
}

/// The same from any pair of states.
pub fn product_from(
    start: [StateId; 2],
    operation: Operation,
    operands: [&Dfa; 2],
    max_states: usize,
) -> Result<Product, TooLarge> {
    let runs = operands.iter().flat_map(|dfa| {
        let closed = dfa.alphabet.columns().take(dfa.alphabet.width() - 1);
        closed.map(|column| dfa.alphabet.symbols(column))
    });
    let mut dfa = Dfa::new(Alphabet::splitting(runs));
    let symbols = dfa.alphabet.columns().map(|column| *dfa.alphabet.symbols(column).start());
    let columns: Vec<_> =
        symbols.map(|symbol| operands.map(|operand| operand.alphabet.column(symbol))).collect();

    let mut pairs = Pairs::numbered_from(0);
    pairs.id([Dfa::DEAD; 2]);
    dfa.starts.push(pairs.id(start));
    while let Some(&pair) = pairs.list.get(dfa.state_count()) {
        if pairs.list.len() - 1 > max_states {
            return Err(TooLarge { max_states, culprit: None });
        }
        let accepts = [0, 1].map(|side| operands[side].winner(pair[side]).is_some());
        let label = operation.holds(accepts).then_some(Accept::PLAIN);
        let state = dfa.add_state(Vec::from_iter(label));
        let mut last = ([Dfa::DEAD; 2], Dfa::DEAD);
        for (cell, column) in dfa.row_mut(state).iter_mut().zip(&columns) {
            let next = [operands[0].next(pair[0], column[0]), operands[1].next(pair[1], column[1])];
            if next != last.0 {
                last = (next, pairs.id(next));
            }
            *cell = last.1;
        }
    }
    Ok(Product { dfa, pairs: pairs.list })
}

/// Copies `fragment` of `source` into `nfa`, less the paths whose words `words` does not accept.
/// Its preferences, assertions and marks stay as they are. `None` means that the copy would have
/// more than `room` states.
pub fn restrict(
    nfa: &mut Nfa,
    (source, fragment): (&Nfa, Fragment),
    words: &Dfa,
    room: usize,
) -> Option<Fragment> {
    let end = nfa.add_state();
    let mut pairs = Pairs::numbered_from(nfa.states.len());
    let start = pairs.id([fragment.start, words.start(StartId::FIRST)]);
    while let Some(&[place, watcher]) = pairs.list.get(nfa.states.len() - pairs.first) {
        if pairs.list.len() > room {
            return None;
        }
        let mut state = source[place].clone();
        state.lambdas.iter_mut().for_each(|target| *target = pairs.id([*target, watcher]));
        if place == fragment.end && words.winner(watcher).is_some() {
            state.lambdas.push(end);
        }
        for step in std::mem::take(&mut state.moves) {
            let columns = words.alphabet.columns().skip(words.alphabet.column(step.first).index());
            let runs = columns.map(|column| (words.alphabet.symbols(column), column));
            for (run, column) in runs.take_while(|(run, _)| *run.start() <= step.last) {
                let (first, last) = (step.first.max(*run.start()), step.last.min(*run.end()));
                let target = match words.next(watcher, column) {
                    Dfa::DEAD => continue,
                    next => pairs.id([step.target, next]),
                };
                match state.moves.last_mut() {
                    Some(run) if (run.target, run.last + 1) == (target, first) => run.last = last,
                    _ => state.moves.push(Move { first, last, target }),
                }
            }
        }
        nfa.states.push(state);
    }
    Some(Fragment { start, end })
}

/// Gives each pair of states a number when it is first met.
struct Pairs {
    first: usize,
    list: Vec<[StateId; 2]>,
    ids: FxHashMap<[StateId; 2], StateId>,
}

impl Pairs {
    fn numbered_from(first: usize) -> Pairs {
        Pairs { first, list: Vec::new(), ids: FxHashMap::default() }
    }

    fn id(&mut self, pair: [StateId; 2]) -> StateId {
        *self.ids.entry(pair).or_insert_with(|| {
            self.list.push(pair);
            StateId::new(self.first + self.list.len() - 1)
        })
    }
}
