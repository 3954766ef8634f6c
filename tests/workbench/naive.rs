//! Random automata and regexes, and ways to run them that share no code with the workbench.

use std::collections::BTreeSet;

use fastrand::Rng;
use lexgen::workbench::{Automaton, Syntax};

/// Among these are symbols that are special in some format or syntax, and ones that cannot be seen.
const SYMBOLS: &str =
    "ab01SAqñ日😀 ~|[]()\\\"'<>&+*?./-^$%{}#:λε∅φ·→\n\r\t\0\u{a0}\u{301}\u{feff}\u{ffff}";

pub fn alphabet(rng: &mut Rng) -> Vec<char> {
    let choices: Vec<char> = if rng.bool() { "abc" } else { SYMBOLS }.chars().collect();
    let count = rng.usize(1..=3);
    rng.choose_multiple(choices, count)
}

/// All words of up to `length` symbols, the shorter first.
pub fn words(alphabet: &[char], length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut done = 0;
    while words[done].chars().count() < length {
        let stem = words[done].clone();
        words.extend(alphabet.iter().map(|symbol| format!("{stem}{symbol}")));
        done += 1;
    }
    words
}

/// An NFA that starts in state 0. A move on `None` is a λ move.
#[derive(Debug)]
pub struct Nfa {
    accepting: Vec<bool>,
    moves: Vec<(usize, Option<char>, usize)>,
}

impl Nfa {
    pub fn random(rng: &mut Rng, alphabet: &[char]) -> Nfa {
        let states = rng.usize(1..=5);
        let moves = (0..rng.usize(states..=3 * states)).map(|_| {
            let symbol = rng.choice(alphabet).copied().filter(|_| rng.u8(..6) > 0);
            (rng.usize(..states), symbol, rng.usize(..states))
        });
        Nfa { moves: moves.collect(), accepting: (0..states).map(|_| rng.u8(..5) < 2).collect() }
    }

    /// The automaton as it shows itself through its accessors.
    pub fn of(automaton: &Automaton, alphabet: &[char]) -> Nfa {
        let mut names = automaton.state_names();
        names.sort_by_key(|&name| name != automaton.start_name());
        let number = |name| names.iter().position(|&other| other == name).unwrap();
        let mut moves = Vec::new();
        for (from, name) in names.iter().enumerate() {
            for symbol in alphabet.iter().copied().map(Some).chain([None]) {
                moves.extend(
                    automaton
                        .targets(name, symbol)
                        .into_iter()
                        .map(|to| (from, symbol, number(to))),
                );
            }
        }
        let accepting = automaton.accepting_names();
        Nfa { accepting: names.iter().map(|name| accepting.contains(name)).collect(), moves }
    }

    pub fn to_automaton(&self) -> Automaton {
        let states = 0..self.accepting.len();
        let accepting = states.clone().filter(|&state| self.accepting[state]);
        let accepting: Vec<_> = accepting.map(|state| state.to_string()).collect();
        let mut text = format!("{}\n0\n{}\n", states.len(), accepting.join(" "));
        for state in states {
            let moves: Vec<_> = self.moves.iter().filter(|step| step.0 == state).collect();
            text += &format!("{state} {}", moves.len());
            for (_, symbol, to) in moves {
                text += &format!(
                    " {} {to}",
                    symbol.map_or("~".into(), |c| c.escape_unicode().to_string())
                );
            }
            text.push('\n');
        }
        Automaton::from_nfa(&text).unwrap()
    }

    pub fn accepts(&self, word: &str) -> bool {
        let word: Vec<char> = word.chars().collect();
        let mut seen = BTreeSet::new();
        let mut pending = vec![(0, 0)];
        while let Some((state, read)) = pending.pop() {
            if !seen.insert((state, read)) {
                continue;
            }
            for &(_, symbol, to) in self.moves.iter().filter(|step| step.0 == state) {
                if symbol.is_none() || symbol.as_ref() == word.get(read) {
                    pending.push((to, read + usize::from(symbol.is_some())));
                }
            }
        }
        seen.iter().any(|&(state, read)| read == word.len() && self.accepting[state])
    }
}

#[derive(Debug)]
pub enum Regex {
    Nothing,
    Lambda,
    Symbol(char),
    Concat(Box<[Regex; 2]>),
    Union(Box<[Regex; 2]>),
    Star(Box<Regex>),
    Plus(Box<Regex>),
}

impl Regex {
    pub fn random(rng: &mut Rng, alphabet: &[char], depth: usize) -> Regex {
        let choice = if depth == 0 { rng.u8(..12) } else { rng.u8(8..32) };
        let mut part = || Regex::random(rng, alphabet, depth - 1);
        match choice {
            0 => Regex::Nothing,
            1..=2 => Regex::Lambda,
            3..=11 => Regex::Symbol(*rng.choice(alphabet).unwrap()),
            12..=19 => Regex::Concat(Box::new([part(), part()])),
            20..=25 => Regex::Union(Box::new([part(), part()])),
            26..=29 => Regex::Star(Box::new(part())),
            _ => Regex::Plus(Box::new(part())),
        }
    }

    pub fn text(&self, syntax: Syntax) -> String {
        let union = if syntax == Syntax::Plus { '+' } else { '/' };
        match self {
            Regex::Nothing => "∅".to_owned(),
            Regex::Lambda => "λ".to_owned(),
            Regex::Symbol(symbol) => symbol.escape_unicode().to_string(),
            Regex::Concat(parts) => parts[0].text(syntax) + &parts[1].text(syntax),
            Regex::Union(parts) => {
                format!("({}{union}{})", parts[0].text(syntax), parts[1].text(syntax))
            }
            Regex::Star(inner) => format!("({})*", inner.text(syntax)),
            Regex::Plus(inner) if syntax == Syntax::Slash => format!("({})+", inner.text(syntax)),
            Regex::Plus(inner) => format!("{0}({0})*", inner.text(syntax)),
        }
    }

    pub fn matches(&self, word: &str) -> bool {
        let mut cuts = (0..=word.len()).filter_map(|at| word.split_at_checked(at));
        match self {
            Regex::Nothing => false,
            Regex::Lambda => word.is_empty(),
            Regex::Symbol(symbol) => word.chars().eq([*symbol]),
            Regex::Concat(parts) => cuts.any(|(a, b)| parts[0].matches(a) && parts[1].matches(b)),
            Regex::Union(parts) => parts.iter().any(|part| part.matches(word)),
            Regex::Star(_) if word.is_empty() => true,
            Regex::Star(inner) | Regex::Plus(inner) => {
                inner.matches(word)
                    || cuts.any(|(a, b)| !a.is_empty() && inner.matches(a) && self.matches(b))
            }
        }
    }
}
