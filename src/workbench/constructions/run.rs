//! Runs an automaton on a word, and shows the configurations that it goes through.

use std::collections::HashSet;

use crate::automata::closure::Closure;
use crate::automata::StateId;
use crate::rules::InputKind;
use crate::workbench::model::automaton::{sorted, Automaton};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::{Phrase, Wording};

/// What an automaton made of a word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    accepted: bool,
    rule: Option<usize>,
    states: Vec<String>,
}

impl Verdict {
    /// Whether the whole word is accepted.
    pub fn is_accepted(&self) -> bool {
        self.accepted
    }

    /// In a spec, the first rule that matches the whole word, counted from 1.
    pub fn rule(&self) -> Option<usize> {
        self.rule
    }

    /// The names of the states that the whole word leads to.
    pub fn states(&self) -> Vec<&str> {
        self.states.iter().map(String::as_str).collect()
    }
}

/// A state, and how many symbols were read on the way to it.
type Configuration = (StateId, usize);

/// The symbols that an automaton reads in a word.
pub fn symbols_of(automaton: &Automaton, word: &str) -> Vec<char> {
    match automaton.legend.unit {
        InputKind::Text => word.chars().collect(),
        InputKind::Bytes => word.bytes().map(char::from).collect(),
    }
}

pub fn run(automaton: &Automaton, word: &str, steps: &mut Steps) -> Verdict {
    let word = symbols_of(automaton, word);
    let mut closure = Closure::new(&automaton.nfa);
    let start = closure.of(&[automaton.start()]);
    let end = word.iter().fold(start, |states, &on| closure.of(&automaton.step(&states, on)));
    let end = sorted(end);

    if steps.wanted() {
        let trace = Trace { automaton, word: &word, wording: steps.wording };
        steps.section(&[Phrase::Configurations(&trace.rest(0))]);
        if automaton.is_deterministic() {
            trace.chain(steps);
        } else {
            trace.tree(steps);
            steps.blank();
            steps.tell(Phrase::WholeWordLeadsTo(&automaton.set_label(&end)));
        }
    }
    let winner = automaton.winner(&end);
    let rule = winner.filter(|_| !automaton.legend.rules.is_empty());
    Verdict {
        accepted: winner.is_some(),
        rule: rule.map(|accept| accept.rule.index() + 1),
        states: end.iter().map(|&state| automaton.name(state).to_owned()).collect(),
    }
}

struct Trace<'a> {
    automaton: &'a Automaton,
    word: &'a [char],
    wording: Wording,
}

impl Trace<'_> {
    fn chain(&self, steps: &mut Steps) {
        let start = (self.automaton.start(), 0);
        let chain = std::iter::successors(Some(start), |&now| self.successors(now).pop());
        steps
            .lines(chain.map(|now| {
                format!("{} {}", if now == start { ' ' } else { '⊢' }, self.label(now))
            }));
    }

    /// A configuration that was shown before is not followed again, which also ends λ cycles.
    fn tree(&self, steps: &mut Steps) {
        let mut seen = HashSet::new();
        let mut pending = vec![((self.automaton.start(), 0), String::new(), "", "")];
        steps.lines(std::iter::from_fn(|| {
            let (now, indent, branch, below) = pending.pop()?;
            if !seen.insert(now) {
                let remark = self.wording.say(Phrase::AsAbove);
                return Some(format!("{indent}{branch}{}  {remark}", self.pair(now)));
            }
            for (place, next) in self.successors(now).into_iter().rev().enumerate() {
                let (branch, further) =
                    if place == 0 { ("└─ ", "   ") } else { ("├─ ", "│  ") };
                pending.push((next, format!("{indent}{below}"), branch, further));
            }
            Some(format!("{indent}{branch}{}", self.label(now)))
        }));
    }

    fn successors(&self, (state, read): Configuration) -> Vec<Configuration> {
        let on_symbol = self.word.get(read).map(|&symbol| self.automaton.step(&[state], symbol));
        let on_symbol = on_symbol.into_iter().flatten().map(|target| (target, read + 1));
        on_symbol.chain(self.automaton.nfa[state].lambdas.iter().map(|&to| (to, read))).collect()
    }

    fn rest(&self, read: usize) -> String {
        labels::word(&self.word[read..], self.automaton.legend.unit, self.wording)
    }

    fn pair(&self, (state, read): Configuration) -> String {
        format!("({}, {})", self.automaton.name(state), self.rest(read))
    }

    /// The configuration, and its outcome if it has one.
    fn label(&self, now: Configuration) -> String {
        let (state, read) = now;
        let outcome = match self.word.get(read) {
            None if self.automaton.is_accepting(state) => self.wording.say(Phrase::Accepts),
            _ if !self.successors(now).is_empty() => return self.pair(now),
            None => self.wording.say(Phrase::DoesNotAccept),
            Some(&symbol) => {
                let symbol = Symbols::one(symbol);
                self.wording.say(Phrase::HasNoMove(&self.automaton.symbols_label(&symbol)))
            }
        };
        format!("{}  {outcome}", self.pair(now))
    }
}
