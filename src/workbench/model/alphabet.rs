//! An alphabet that the user gives, and what it does to the classes of an input.

use super::automaton::{connect, Automaton};
use super::grammar::{Grammar, Production};
use super::symbols::Symbols;
use crate::regex::Regex;

/// A class of more symbols than this, such as `.`, `[^a]` or `\p{L}`, is open: nobody means all of
/// its members, only those that the alphabet has.
const MAX_CLOSED: usize = 256;

/// What a class means over an alphabet. Symbols that were named one by one stay.
pub fn cut(class: &Symbols, alphabet: &Symbols) -> Symbols {
    match is_open(class) {
        true => class.within(alphabet),
        false => class.clone(),
    }
}

pub fn is_open(class: &Symbols) -> bool {
    class.len() > MAX_CLOSED
}

/// Cuts each class of a regex. `Σ` becomes the whole alphabet, unless it is a symbol of it.
pub fn cut_regex(regex: &mut Regex, alphabet: &Symbols) {
    regex.rewrite(&|node| {
        if let Regex::Class(class) = node {
            let symbols = Symbols::from_class(class);
            if symbols.only() == Some('Σ') && !alphabet.contains('Σ') {
                *class = alphabet.to_class();
            } else if is_open(&symbols) {
                *class = symbols.within(alphabet).to_class();
            }
        }
    });
}

/// Cuts each terminal of a grammar, and drops the productions that then derive nothing.
pub fn cut_grammar(grammar: &mut Grammar, alphabet: &Symbols) {
    for id in grammar.ids() {
        let productions = &mut grammar.nonterminals[id.index()].productions;
        for terminal in productions.iter_mut().flat_map(|right| &mut right.terminals) {
            *terminal = cut(terminal, alphabet);
        }
        productions.retain(|right| !right.terminals.iter().any(Symbols::is_empty));
        if productions.is_empty() {
            productions.push(Production::endless(id));
        }
    }
}

impl Automaton {
    /// Changes what each edge reads.
    pub(crate) fn narrow(&mut self, change: impl Fn(&Symbols) -> Symbols) {
        for state in self.states() {
            let edges = self.edges(state);
            self.nfa[state].moves.clear();
            for edge in edges {
                connect(&mut self.nfa, state, &change(&edge.symbols), edge.target);
            }
        }
    }
}
