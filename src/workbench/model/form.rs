//! The forms in which a language can be given.

use super::alphabet;
use super::automaton::Automaton;
use super::grammar::Grammar;
use super::spec::Spec;
use super::symbols::{classes, Symbols};
use crate::regex::Regex;

#[derive(Clone, Debug)]
pub enum Form {
    Automaton(Automaton),
    Grammar(Grammar),
    Regex(Regex),
    Spec(Spec),
}

impl Form {
    /// All symbols that it mentions.
    pub fn alphabet(&self) -> Symbols {
        match self {
            Form::Automaton(automaton) => automaton.legend.alphabet.clone(),
            Form::Grammar(grammar) => grammar.alphabet(),
            Form::Regex(regex) => classes(regex).iter().flat_map(Symbols::ranges).collect(),
            Form::Spec(spec) => spec.legend.alphabet.clone(),
        }
    }

    /// Cuts each open class, such as `.` or `[^a]`, down to an alphabet.
    pub fn cut(&mut self, to: &Symbols) {
        match self {
            Form::Automaton(automaton) => {
                automaton.narrow(|read| alphabet::cut(read, to));
                let read: Vec<_> = automaton.states().map(|s| automaton.symbols_read(s)).collect();
                automaton.legend.alphabet = read.iter().flat_map(Symbols::ranges).collect();
            }
            Form::Grammar(grammar) => alphabet::cut_grammar(grammar, to),
            Form::Regex(regex) => alphabet::cut_regex(regex, to),
            Form::Spec(spec) => *spec = spec.rewritten(|pattern| alphabet::cut_regex(pattern, to)),
        }
    }
}
