//! From a right- or left-linear grammar to an automaton, with a state for each nonterminal.

use std::collections::{HashMap, HashSet};

use crate::automata::nfa::Nfa;
use crate::automata::{Accept, StateId};
use crate::rules::InputKind;
use crate::workbench::formats::gr;
use crate::workbench::model::automaton::{connect, Automaton, Legend};
use crate::workbench::model::grammar::{Grammar, Linearity, NonterminalId, Production};
use crate::workbench::model::names::Namer;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::{Phrase, Wording};

pub fn automaton(grammar: &Grammar, steps: &mut Steps) -> Automaton {
    let names: Vec<_> = grammar.ids().map(|id| grammar.name(id).to_owned()).collect();
    let mut nfa = Nfa::default();
    nfa.states.resize_with(names.len(), Default::default);
    let namer = Namer::avoiding(&names);
    let mut builder =
        Builder { grammar, nfa, names, namer, rows: Vec::new(), wording: steps.wording };
    match grammar.linearity {
        Linearity::Right => builder.right_linear(steps),
        Linearity::Left => builder.left_linear(steps),
    }
    let writer = gr::Writer::new(grammar, steps.wording);
    steps.table(builder.rows.into_iter().map(|(left, right, outcome)| {
        vec![format!("{} := {}", grammar.name(left), writer.production(right)), outcome]
    }));
    Automaton { nfa: builder.nfa, names: builder.names, legend: Legend::plain(grammar.alphabet()) }
}

struct Builder<'g> {
    grammar: &'g Grammar,
    nfa: Nfa,
    names: Vec<String>,
    namer: Namer,
    wording: Wording,
    /// Each production, and what became of it.
    rows: Vec<(NonterminalId, &'g Production, String)>,
}

fn state(nonterminal: NonterminalId) -> StateId {
    StateId::new(nonterminal.index())
}

impl<'g> Builder<'g> {
    fn right_linear(&mut self, steps: &mut Steps) {
        steps.section(&[Phrase::FromRightLinear]);
        self.nfa.starts.push(StateId::new(0));
        let accepting = accepting_nonterminals(self.grammar);
        let mut ends_at = HashMap::new();
        for (left, right) in self.grammar.productions() {
            if let Some(target) = right.nonterminal.filter(|id| accepting[id.index()]) {
                self.nfa[state(target)].accept = Some(Accept::PLAIN);
                ends_at.insert((left, &right.terminals), target);
            }
        }

        let mut end = None;
        for (left, right) in self.grammar.productions() {
            let outcome = match (right.nonterminal, ends_at.get(&(left, &right.terminals))) {
                (Some(target), _) => self.path(state(left), &right.terminals, state(target)),
                (None, _) if right.terminals.is_empty() => {
                    self.nfa[state(left)].accept = Some(Accept::PLAIN);
                    self.wording.say(Phrase::StateAccepts(self.grammar.name(left)))
                }
                (None, Some(&target)) => {
                    self.wording.say(Phrase::MayAccept(self.grammar.name(target)))
                }
                (None, None) => {
                    let end = *end.get_or_insert_with(|| self.add_state("F"));
                    self.nfa[end].accept = Some(Accept::PLAIN);
                    self.path(state(left), &right.terminals, end)
                        + &self.wording.say(Phrase::WhichAccepts)
                }
            };
            self.rows.push((left, right, outcome));
        }
    }

    fn left_linear(&mut self, steps: &mut Steps) {
        let start = self.add_state("I");
        steps.section(&[Phrase::FromLeftLinear(&self.names[start.index()])]);
        self.nfa.starts.push(start);
        self.nfa[StateId::new(0)].accept = Some(Accept::PLAIN);
        for left in in_order_of_mention(self.grammar) {
            for right in &self.grammar.nonterminals[left.index()].productions {
                let from = right.nonterminal.map_or(start, state);
                let outcome = self.path(from, &right.terminals, state(left));
                self.rows.push((left, right, outcome));
            }
        }
        self.rows.sort_by_key(|&(left, ..)| left);
    }

    fn add_state(&mut self, stem: &str) -> StateId {
        self.names.push(self.namer.fresh(stem));
        self.nfa.add_state()
    }

    /// Adds moves that read the terminals, through new states if there are several, and shows them.
    fn path(&mut self, from: StateId, terminals: &[Symbols], to: StateId) -> String {
        let stem = self.names[from.index()].clone();
        let mut shown = stem.clone();
        if terminals.is_empty() {
            self.nfa.add_lambda(from, to);
            shown += &labels::arrow("", self.wording.empty(), &self.names[to.index()]);
        }
        let mut here = from;
        for (count, symbols) in (1..).zip(terminals) {
            let next = if count == terminals.len() { to } else { self.add_state(&stem) };
            connect(&mut self.nfa, here, symbols, next);
            let label = labels::symbols(symbols, InputKind::Text);
            shown += &labels::arrow("", &label, &self.names[next.index()]);
            here = next;
        }
        shown
    }
}

/// For each nonterminal B, whether it may accept although it has no `B := λ`: it is not the start,
/// and each `A := aB` has an `A := a` beside it. That is how an accepting state is written as a
/// grammar, so the grammar of a DFA gives that DFA back.
fn accepting_nonterminals(grammar: &Grammar) -> Vec<bool> {
    let endings = grammar.productions().filter(|(_, right)| right.nonterminal.is_none());
    let endings: HashSet<_> = endings.map(|(left, right)| (left, &right.terminals)).collect();
    let mut accepting: Vec<_> = grammar.ids().map(|id| id.index() > 0).collect();
    accepting[0] = endings.contains(&(NonterminalId::new(0), &Vec::new()));
    for (left, right) in grammar.productions() {
        if let Some(target) = right.nonterminal {
            accepting[target.index()] &= endings.contains(&(left, &right.terminals));
        }
    }
    accepting
}

/// The nonterminals in the order in which the text first has them. Moves are added in this order,
/// which a grammar that is made from the automaton then keeps.
fn in_order_of_mention(grammar: &Grammar) -> Vec<NonterminalId> {
    let mut seen = HashSet::new();
    let mentions = grammar.productions().flat_map(|(left, right)| [Some(left), right.nonterminal]);
    mentions.flatten().filter(|&id| seen.insert(id)).collect()
}
