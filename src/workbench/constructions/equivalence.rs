//! Looks for a shortest word that only one of two automata accepts.

use std::collections::HashSet;

use super::work::Work;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Dfa;
use crate::automata::{StartId, StateId};
use crate::workbench::error::Error;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;

/// A shortest word that is in one of two languages and not in the other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    word: String,
    is_in_first: bool,
}

impl Difference {
    /// The word, which may be empty.
    pub fn word(&self) -> &str {
        &self.word
    }

    /// Whether it is the first language that has the word.
    pub fn is_in_first(&self) -> bool {
        self.is_in_first
    }
}

/// A pair of states, and the visit and the symbol from which it was first reached.
struct Visit {
    states: [StateId; 2],
    from: Option<(usize, char)>,
}

/// Walks two DFAs side by side, breadth first, until only one of them accepts.
///
/// It does not build their product, which may be past the limit although a short word tells them apart.
pub fn difference(automata: [&Automaton; 2], work: &Work) -> Result<Option<Difference>, Error> {
    let mut budget = work.budget("comparing the automata");
    let dfas = automata.map(Automaton::to_dfa);
    let symbols = samples(&dfas);
    let starts = dfas.each_ref().map(|dfa| dfa.start(StartId::FIRST));
    let mut seen = HashSet::from([starts]);
    let mut visits = vec![Visit { states: starts, from: None }];
    let mut done = 0;
    while let Some(&Visit { states, .. }) = visits.get(done) {
        let [in_first, in_second] = [0, 1].map(|side| dfas[side].winner(states[side]).is_some());
        if in_first != in_second {
            return Ok(Some(Difference { word: word_to(done, &visits), is_in_first: in_first }));
        }
        budget.spend(symbols.len())?;
        for &symbol in &symbols {
            let next = [0, 1].map(|side| dfas[side].step(states[side], symbol.into()));
            if seen.insert(next) {
                visits.push(Visit { states: next, from: Some((done, symbol)) });
            }
        }
        done += 1;
    }
    Ok(None)
}

/// A symbol from each run that neither automaton divides. Those that can be seen come first.
fn samples(dfas: &[Dfa; 2]) -> Vec<char> {
    let runs = |alphabet: &Alphabet| -> Vec<Symbols> {
        alphabet.columns().map(|column| Symbols::from_numbers([alphabet.symbols(column)])).collect()
    };
    let both: Vec<_> = dfas.iter().flat_map(|dfa| runs(&dfa.alphabet)).collect();
    let common = Alphabet::splitting(both.iter().flat_map(Symbols::numbers));
    let mut samples: Vec<_> = runs(&common).iter().filter_map(Symbols::example).collect();
    samples.sort_by_key(|&symbol| !labels::is_visible(symbol));
    samples
}

fn word_to(visit: usize, visits: &[Visit]) -> String {
    let path = std::iter::successors(visits[visit].from, |&(previous, _)| visits[previous].from);
    path.map(|(_, symbol)| symbol).collect::<Vec<_>>().into_iter().rev().collect()
}
