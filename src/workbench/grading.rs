//! Judges a student's answer by the teacher's key.

use super::bench::Workbench;
use super::constructions::equivalence::{self, Difference};
use super::error::Error;
use super::language::Language;
use super::model::automaton::Automaton;
use super::model::form::Form;
use super::model::symbols::Symbols;
use super::notation::labels;
use super::wording::Phrase;

/// What an answer must be, beyond having the right language. The last two include the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Requirement {
    Dfa,
    /// A move from each state on each symbol, of the key's alphabet and of its own.
    Complete,
    /// The fewest states, with or without the dead one.
    Minimal,
}

/// Why an answer is wrong.
pub struct Fault {
    pub reason: String,
    /// If the languages differ, a word that only one has. The answer's is the first.
    pub difference: Option<Difference>,
}

pub struct Key {
    bench: Workbench,
    dfa: Automaton,
    requirements: Vec<Requirement>,
}

impl Key {
    pub fn new(
        bench: Workbench,
        language: &Language,
        requirements: Vec<Requirement>,
    ) -> Result<Key, Error> {
        Ok(Key { dfa: bench.recognizer(language)?, bench, requirements })
    }

    /// What is wrong with an answer, if anything is. A wrong language comes before all else.
    pub fn judge(&self, answer: &Language) -> Result<Option<Fault>, Error> {
        let minimal = self.bench.recognizer(answer)?;
        let difference = equivalence::difference([&minimal, &self.dfa], &self.bench.work)?;
        let reason = match &difference {
            Some(found) => {
                let word = &labels::quoted(found.word(), self.bench.work.steps.wording);
                Some(self.say(match found.is_in_first() {
                    true => Phrase::WronglyAccepts(word),
                    false => Phrase::WronglyRejects(word),
                }))
            }
            None if self.requirements.is_empty() => None,
            None => match &answer.form {
                Form::Automaton(automaton) => self.shortcoming(automaton, &minimal),
                _ => Some(self.say(Phrase::NoAutomaton)),
            },
        };
        Ok(reason.map(|reason| Fault { reason, difference }))
    }

    fn shortcoming(&self, answer: &Automaton, minimal: &Automaton) -> Option<String> {
        let alphabet = self.dfa.legend.alphabet.union(&answer.legend.alphabet);
        let is_required = |requirement| self.requirements.contains(&requirement);
        let choice = || self.choice(answer);
        let gap = || {
            let (state, missing) = first_gap(answer, &alphabet)?;
            Some(self.say(Phrase::LacksMove { state, on: &label(answer, missing) }))
        };
        let surplus = || {
            // The minimal DFA of the empty language is its dead state already.
            let is_empty = minimal.accepting().next().is_none();
            let has_dead =
                self.bench.quiet().remove_dead(answer).state_count() < answer.state_count();
            let needs_dead = !is_empty && first_gap(minimal, &alphabet).is_some();
            let (count, enough) =
                (answer.state_count(), minimal.state_count() + usize::from(has_dead && needs_dead));
            (count > enough).then(|| self.say(Phrase::NotMinimal { count, enough }))
        };
        choice()
            .or_else(|| is_required(Requirement::Complete).then(gap)?)
            .or_else(|| is_required(Requirement::Minimal).then(surplus)?)
    }

    /// The first place where an automaton is not deterministic.
    fn choice(&self, answer: &Automaton) -> Option<String> {
        answer.states().find_map(|id| {
            let state = answer.name(id);
            if !answer.nfa[id].lambdas.is_empty() {
                return Some(self.say(Phrase::HasLambdaMove(state)));
            }
            let edges = answer.edges(id);
            let mut ranges: Vec<_> = edges.iter().flat_map(|edge| edge.symbols.ranges()).collect();
            ranges.sort_by_key(|range| *range.start());
            let shared = ranges.windows(2).find(|two| two[1].start() <= two[0].end())?[1].start();
            Some(self.say(Phrase::HasTwoMoves { state, on: &label(answer, *shared) }))
        })
    }

    fn say(&self, phrase: Phrase) -> String {
        self.bench.work.steps.wording.say(phrase)
    }
}

/// The first state that lacks a move, and a symbol on which it does.
fn first_gap<'a>(automaton: &'a Automaton, alphabet: &Symbols) -> Option<(&'a str, char)> {
    automaton.states().find_map(|state| {
        Some((automaton.name(state), alphabet.without(&automaton.symbols_read(state)).example()?))
    })
}

fn label(automaton: &Automaton, symbol: char) -> String {
    automaton.symbols_label(&Symbols::one(symbol))
}
