//! From an automaton without λ moves to a right- or left-linear grammar.

use std::collections::HashSet;

use super::{dead_states, operations};
use crate::automata::StateId;
use crate::workbench::formats::gr;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::grammar::{
    Grammar, Linearity, Nonterminal, NonterminalId, Production,
};
use crate::workbench::model::names::{Namer, Naming};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels::{self, LAMBDAS};
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// An edge with more symbols than this gives one production with a class, and not one for each.
const MAX_SEPARATE: usize = 4;

/// The grammar of an automaton that has no useless state. If no nonterminal keeps `start_name`, the
/// start symbol takes it.
pub fn grammar(
    automaton: &Automaton,
    linearity: Linearity,
    naming: Naming,
    start_name: Option<&str>,
    steps: &mut Steps,
) -> Grammar {
    // A left-linear grammar is the mirror image of the right-linear one for the reversed words.
    let source = match linearity {
        Linearity::Right => automaton.clone(),
        Linearity::Left => dead_states::trim(reversed(automaton), &mut Steps::default()),
    };
    // An accepting state that has no moves needs no nonterminal.
    let goes_on = |&state: &StateId| state != source.start() && !source.nfa[state].moves.is_empty();
    let states: Vec<_> =
        [source.start()].into_iter().chain(source.states().filter(goes_on)).collect();
    let mut ids = vec![None; source.state_count()];
    for (index, state) in states.iter().enumerate() {
        ids[state.index()] = Some(NonterminalId::new(index));
    }

    let mut names: Vec<_> = states.iter().map(|&state| source.name(state).to_owned()).collect();
    if let Some(name) = start_name.filter(|&name| names.iter().all(|other| other != name)) {
        names[0] = name.to_owned();
    }
    let alphabet = &source.legend.alphabet;
    if naming == Naming::Fresh || !names.iter().all(|name| is_writable(name, alphabet)) {
        names = new_names(names.len(), alphabet);
    }
    let nonterminals = states
        .iter()
        .zip(names)
        .map(|(&state, name)| Nonterminal { name, productions: productions(&source, state, &ids) });
    let grammar =
        Grammar { linearity, nonterminals: nonterminals.collect(), declared: Symbols::default() };
    introduce(automaton, linearity, source.name(source.start()), steps);
    explain(&source, &states, &ids, &grammar, steps);
    grammar
}

fn productions(
    source: &Automaton,
    state: StateId,
    ids: &[Option<NonterminalId>],
) -> Vec<Production> {
    let moves = moves(source, state);
    let onward = moves.iter().filter_map(|(symbols, target)| {
        Some(Production {
            terminals: vec![symbols.clone()],
            nonterminal: Some(ids[target.index()]?),
        })
    });
    let ending = moves.iter().filter(|&&(_, target)| source.is_accepting(target));
    let ending = ending.map(|(symbols, _)| vec![symbols.clone()]);
    let empty = (state == source.start() && source.is_accepting(state)).then(Vec::new);
    let endings = ending.chain(empty).map(|terminals| Production { terminals, nonterminal: None });

    let mut seen = HashSet::new();
    let mut all: Vec<_> =
        onward.chain(endings).filter(|right| seen.insert(right.clone())).collect();
    if all.is_empty() {
        // Only the start of an empty language gets here. `S := S` derives nothing.
        all.extend(ids[state.index()].map(Production::endless));
    }
    all
}

/// The moves of a state, each as the terminal of a production.
fn moves(source: &Automaton, state: StateId) -> Vec<(Symbols, StateId)> {
    let is_few = |set: &Symbols| set.len() <= MAX_SEPARATE && set.iter().all(labels::is_visible);
    let edges = source.edges(state).into_iter();
    let moves = edges.flat_map(|edge| match is_few(&edge.symbols) {
        true => edge.symbols.iter().map(|on| (Symbols::one(on), edge.target)).collect(),
        false => vec![(edge.symbols, edge.target)],
    });
    moves.collect()
}

/// The automaton for the reversed words. Several accepting states get a new start before them.
fn reversed(automaton: &Automaton) -> Automaton {
    let (mut nfa, mut names) = (operations::turned_round(automaton), automaton.names.clone());

    let ends: Vec<_> = automaton.accepting().collect();
    if let [only] = ends[..] {
        nfa.starts.push(only);
    } else {
        let start = nfa.add_state();
        let free = capitals(&automaton.legend.alphabet).find(|name| !names.contains(name));
        names.push(free.unwrap_or_else(|| Namer::avoiding(&names).fresh("Start")));
        nfa[start].moves = ends.iter().flat_map(|&end| nfa[end].moves.clone()).collect();
        nfa[start].accept = ends.iter().find_map(|&end| nfa[end].accept);
        nfa.starts.push(start);
    }
    Automaton { nfa, names, legend: automaton.legend.clone() }
}

/// Whether a state's name will do for a nonterminal: it is a word, and not one of terminals.
fn is_writable(name: &str, alphabet: &Symbols) -> bool {
    let bare = name.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(name);
    let is_word = bare
        .starts_with(|first: char| first.is_alphabetic() && !LAMBDAS.contains(&first))
        && bare.chars().all(|next| next.is_alphanumeric() || "_'".contains(next));

    is_word && !name.chars().all(|symbol| alphabet.contains(symbol))
}

/// `S`, `A`, `B`, … as long as there are capitals that are not terminals, and otherwise `<0>`, …
fn new_names(count: usize, alphabet: &Symbols) -> Vec<String> {
    let capitals: Vec<_> = capitals(alphabet).take(count).collect();
    match capitals.len() == count {
        true => capitals,
        false => (0..count).map(|number| format!("<{number}>")).collect(),
    }
}

fn capitals(alphabet: &Symbols) -> impl Iterator<Item = String> + '_ {
    "SABCDEFGHIJKLMNOPQRTUVWXYZ".chars().filter(|&c| !alphabet.contains(c)).map(String::from)
}

fn introduce(automaton: &Automaton, linearity: Linearity, start: &str, steps: &mut Steps) {
    if linearity == Linearity::Right {
        return steps.section(&[Phrase::ToRightLinear]);
    }
    steps.section(&[Phrase::ToLeftLinear]);
    let states = &automaton.set_label(&automaton.accepting().collect::<Vec<_>>());
    steps.tell(Phrase::StartSymbol { start, states });
}

fn explain(
    source: &Automaton,
    states: &[StateId],
    ids: &[Option<NonterminalId>],
    grammar: &Grammar,
    steps: &mut Steps,
) {
    let wording = steps.wording;
    let renamed = grammar.ids().zip(states).filter(|&(id, &s)| grammar.name(id) != source.name(s));
    steps.lines(renamed.map(|(id, &s)| {
        wording.say(Phrase::Renamed { state: source.name(s), name: grammar.name(id) })
    }));
    steps.blank();

    let writer = &gr::Writer::new(grammar, wording);
    let sides = grammar.ids().zip(states);
    steps.table(sides.flat_map(|(left, &state)| {
        moves(source, state).into_iter().map(move |(symbols, target)| {
            let (from, to) = match grammar.linearity {
                Linearity::Right => (state, target),
                Linearity::Left => (target, state),
            };
            let label = source.symbols_label(&symbols);
            let tails =
                [ids[target.index()].map(Some), source.is_accepting(target).then_some(None)];
            let rights = tails.into_iter().flatten().map(|nonterminal| {
                writer.production(&Production { terminals: vec![symbols.clone()], nonterminal })
            });
            vec![
                source.move_label(from, &label, to),
                format!("{} := {}", grammar.name(left), rights.collect::<Vec<_>>().join(" | ")),
            ]
        })
    }));
    if source.is_accepting(source.start()) {
        let start = grammar.name(NonterminalId::new(0));
        steps.tell(Phrase::EmptyWordAccepted(start));
    }
}
