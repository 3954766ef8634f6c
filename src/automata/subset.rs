//! The subset construction: a DFA state for each set of NFA states that some word reaches.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::alphabet::Alphabet;
use super::closure::Closure;
use super::dfa::Dfa;
use super::nfa::Nfa;
use super::{StateId, When};
use crate::rules::{Choice, RuleId};

/// How many NFA states and table cells the construction may handle for each DFA state that it may
/// make. Few but huge subsets are refused by this, in about the time and memory of many small ones.
pub(super) const WORK_PER_STATE: usize = 250;

/// A DFA, and the NFA states that each of its states stands for.
#[derive(Clone, Debug)]
pub struct Subsets {
    /// The automaton. A state lists everything that a member of its subset accepts.
    pub dfa: Dfa,
    /// For each DFA state, its subset, which is closed under λ moves. The dead state's is empty.
    pub subsets: Vec<Rc<[StateId]>>,
}

/// The construction passed its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge {
    /// The limit in force, in DFA states.
    pub max_states: usize,
    /// In a lexer, the rule that did most to cause the growth.
    pub culprit: Option<RuleId>,
}

/// Builds the DFA of the reachable subsets, numbered breadth first.
pub fn determinize(nfa: &Nfa, max_states: usize) -> Result<Subsets, TooLarge> {
    let mut builder = Builder::new(nfa);
    for &start in &nfa.starts {
        let start = builder.state_for(&[start]);
        builder.dfa.starts.push(start);
    }
    let mut done = 1;
    while done < builder.subsets.len() {
        if !builder.fill_row(StateId::new(done), max_states) {
            return Err(TooLarge { max_states, culprit: culprit(nfa, &builder.subsets) });
        }
        done += 1;
    }
    Ok(Subsets { dfa: builder.dfa, subsets: builder.subsets })
}

/// An NFA move, with columns in the place of symbols.
#[derive(Clone, Copy)]
struct ColumnMove {
    first: usize,
    last: usize,
    target: StateId,
}

/// The less preferred paths that are given up once an NFA state is reached.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Settles {
    Nothing,
    ItsRule,
    AllRules,
}

struct Builder<'n> {
    nfa: &'n Nfa,
    moves: Vec<Vec<ColumnMove>>,
    /// For each NFA state of a lazy rule, the first state of that rule.
    lazy_part: Vec<Option<StateId>>,
    settles: Vec<Settles>,
    closure: Closure<'n>,
    dfa: Dfa,
    subsets: Vec<Rc<[StateId]>>,
    by_subset: FxHashMap<Rc<[StateId]>, StateId>,
    /// The DFA state for the closure of a single NFA state, once it is known.
    by_single_seed: Vec<Option<StateId>>,
    /// The same for several seeds. Most cells of a table repeat seeds that were met before.
    by_seeds: FxHashMap<Vec<StateId>, StateId>,
    /// For each edge of the current row, its place among them.
    place_of_edge: Vec<usize>,
    /// The lists of the last row, kept for their memory.
    spare_seeds: Vec<Vec<StateId>>,
    work: usize,
}

impl<'n> Builder<'n> {
    fn new(nfa: &'n Nfa) -> Self {
        let alphabet = Alphabet::of(nfa);
        let byte_columns: Vec<_> = (0..256).map(|byte| alphabet.column(byte)).collect();
        let column = |symbol: u32| match byte_columns.get(symbol as usize) {
            Some(column) => column.index(),
            None => alphabet.column(symbol).index(),
        };
        let moves = nfa.states.iter().map(|state| {
            let moves = state.moves.iter();
            moves
                .map(|m| ColumnMove {
                    first: column(m.first),
                    last: column(m.last),
                    target: m.target,
                })
                .collect()
        });
        let (mut lazy_part, mut settles) =
            (vec![None; nfa.states.len()], vec![Settles::Nothing; nfa.states.len()]);
        for part in nfa.parts.iter().filter(|part| part.lazy) {
            let states = part.states.start.index()..part.states.end.index();
            lazy_part[states.clone()].fill(Some(part.states.start));
            for state in states {
                let accepts = nfa.states[state].accept.is_some_and(|it| it.when != When::AtEnd);
                settles[state] = match (nfa.choice, part.settled) {
                    (Choice::First, _) if accepts => Settles::AllRules,
                    (_, Some(settled)) if settled.index() == state => Settles::ItsRule,
                    (_, None) if accepts => Settles::ItsRule,
                    _ => Settles::Nothing,
                };
            }
        }
        Builder {
            nfa,
            moves: moves.collect(),
            lazy_part,
            settles,
            closure: Closure::new(nfa),
            place_of_edge: vec![0; alphabet.width() + 1],
            dfa: Dfa::new(alphabet),
            subsets: vec![Rc::new([])],
            by_subset: FxHashMap::default(),
            by_single_seed: vec![None; nfa.states.len()],
            by_seeds: FxHashMap::default(),
            spare_seeds: Vec::new(),
            work: 0,
        }
    }

    /// Finds the transitions of a state. Returns whether the construction is within its limit.
    fn fill_row(&mut self, state: StateId, max_states: usize) -> bool {
        let mut moves: Vec<ColumnMove> = Vec::new();
        for member in self.subsets[state.index()].iter() {
            moves.extend_from_slice(&self.moves[member.index()]);
        }
        let edges = self.edges(&moves);
        let mut seeds = std::mem::take(&mut self.spare_seeds);
        seeds.iter_mut().take(edges.len()).for_each(Vec::clear);
        seeds.resize(seeds.len().max(edges.len()), Vec::new());
        for step in &moves {
            let mut stretch = self.place_of_edge[step.first];
            while edges[stretch] <= step.last {
                seeds[stretch].push(step.target);
                self.work += 1;
                stretch += 1;
            }
        }

        self.work += self.dfa.alphabet.width();
        for (columns, seeds) in edges.windows(2).zip(&seeds) {
            if seeds.is_empty() {
                continue;
            }
            let target = self.state_for(seeds);
            self.dfa.row_mut(state)[columns[0]..columns[1]].fill(target);
            if self.subsets.len() - 1 > max_states || self.work / WORK_PER_STATE > max_states {
                return false;
            }
        }
        self.spare_seeds = seeds;
        true
    }

    /// The columns at which a move starts or stops, in order. Between two neighbouring edges, all
    /// columns lead to the same place.
    ///
    /// Most moves share their edges. Sorting only distinct ones took a third off a large automaton
    /// in the derive, which runs unoptimized.
    fn edges(&mut self, moves: &[ColumnMove]) -> Vec<usize> {
        let (mut edges, places) = (Vec::new(), &mut self.place_of_edge[..]);
        let mut add = |edge: usize| {
            // A place that is left over from another row does not lead back to its edge.
            if places[edge] >= edges.len() || edges[places[edge]] != edge {
                places[edge] = edges.len();
                edges.push(edge);
            }
        };
        for step in moves {
            add(step.first);
            add(step.last + 1);
        }
        edges.sort_unstable();
        for (place, &edge) in edges.iter().enumerate() {
            places[edge] = place;
        }
        edges
    }

    /// The DFA state for the closure of `seeds`, which is added if it is new.
    fn state_for(&mut self, seeds: &[StateId]) -> StateId {
        let known = match seeds {
            [seed] => self.by_single_seed[seed.index()],
            _ => self.by_seeds.get(seeds).copied(),
        };
        if let Some(state) = known {
            return state;
        }

        let subset = self.close(seeds);
        let state = *self.by_subset.entry(subset).or_insert_with_key(|subset| {
            let mut accepts: Vec<_> = subset.iter().filter_map(|&s| self.nfa[s].accept).collect();
            accepts.sort_unstable();
            accepts.dedup();
            self.subsets.push(Rc::clone(subset));
            self.dfa.add_state(accepts)
        });
        match seeds {
            [seed] => self.by_single_seed[seed.index()] = Some(state),
            _ => drop(self.by_seeds.insert(seeds.to_vec(), state)),
        }
        state
    }

    /// The closure in ascending order, so that equal sets compare equal.
    ///
    /// The states of a lazy rule keep their order of preference instead, and those after an
    /// accepting one are dropped: a backtracking matcher would have stopped before trying them. Where the
    /// first match wins, all rules are like that, and together like one.
    fn close(&mut self, seeds: &[StateId]) -> Rc<[StateId]> {
        let mut subset = self.closure.of(seeds);
        self.work += subset.len();
        subset.sort_by_key(|&state| self.lazy_part[state.index()].unwrap_or(state));
        let (mut finished, mut is_over) = (None, false);
        subset.retain(|&state| {
            let Some(part) = self.lazy_part[state.index()] else { return true };
            let keep = !is_over && finished != Some(part);
            match self.settles[state.index()] {
                Settles::ItsRule => finished = Some(part),
                Settles::AllRules => is_over |= keep,
                Settles::Nothing => {}
            }
            keep
        });
        subset.into()
    }
}

/// The rule whose own share of the subsets still takes new forms most often. Those of a rule that
/// is large, but does not grow, have all been seen in the older half.
fn culprit(nfa: &Nfa, subsets: &[Rc<[StateId]>]) -> Option<RuleId> {
    const SAMPLE: usize = 10_000;
    let mut seen = FxHashSet::default();
    let mut novelties = vec![0_usize; nfa.parts.len()];
    for (index, subset) in subsets.iter().enumerate().step_by(subsets.len().div_ceil(SAMPLE)) {
        let mut rest = &subset[..];
        while let Some(part) = rest.first().and_then(|&state| nfa.part_of(state)) {
            let end = nfa.parts[part].states.end;
            let (share, after) = rest.split_at(rest.partition_point(|&state| state < end));
            novelties[part] += usize::from(seen.insert(share) && index >= subsets.len() / 2);
            rest = after;
        }
    }
    let (part, _) = nfa.parts.iter().zip(novelties).rev().max_by_key(|&(_, count)| count)?;
    Some(part.rule)
}
