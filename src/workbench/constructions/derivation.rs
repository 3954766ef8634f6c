//! The derivation of a word in a linear grammar.

use std::collections::{HashSet, VecDeque};

use crate::rules::InputKind;
use crate::workbench::limits::MAX_STEPS_LENGTH;
use crate::workbench::model::grammar::{Grammar, Linearity, NonterminalId};
use crate::workbench::notation::labels;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// A sentential form: its nonterminal if it has one, and how many symbols of the word it has.
type Form = (Option<NonterminalId>, usize);

/// Shows a shortest derivation, as in `X → Y0 → Y00 → 100`, or says that there is none.
pub fn show(grammar: &Grammar, word: &str, steps: &mut Steps) {
    let word: Vec<char> = word.chars().collect();
    let wording = steps.wording;
    let text = |symbols: &[char]| labels::word(symbols, InputKind::Text, wording);
    steps.section(&[Phrase::Derivation(&text(&word))]);
    let Some(forms) = search(grammar, &word) else { return steps.tell(Phrase::NoDerivation) };

    let gap = if grammar.has_long_names() { " " } else { "" };
    let label = |(nonterminal, done): Form| match (nonterminal.map(|id| grammar.name(id)), done) {
        (None, _) => text(&word),
        (Some(name), 0) => name.to_owned(),
        (Some(name), _) => match grammar.linearity {
            Linearity::Right => format!("{}{gap}{name}", text(&word[..done])),
            Linearity::Left => format!("{name}{gap}{}", text(&word[word.len() - done..])),
        },
    };
    let mut line = label(forms[0]);
    for &form in &forms[1..] {
        if line.len() <= MAX_STEPS_LENGTH {
            line += &format!(" → {}", label(form));
        }
    }
    steps.line(line);
}

/// The forms of a shortest derivation, found breadth first.
fn search(grammar: &Grammar, word: &[char]) -> Option<Vec<Form>> {
    let start = (Some(NonterminalId::new(0)), 0);
    // Each form that was met, with the place of the one from which it was derived.
    let mut met: Vec<(Form, Option<usize>)> = vec![(start, None)];
    let mut seen = HashSet::from([start]);
    let mut queue = VecDeque::from([0]);
    while let Some(place) = queue.pop_front() {
        let (Some(left), done) = met[place].0 else {
            let path = std::iter::successors(Some(place), |&place| met[place].1);
            return Some(path.collect::<Vec<_>>().iter().rev().map(|&at| met[at].0).collect());
        };
        for right in &grammar.nonterminals[left.index()].productions {
            let form = (right.nonterminal, done + right.terminals.len());
            let Some(left_over) = word.len().checked_sub(form.1) else { continue };
            let symbols = match grammar.linearity {
                Linearity::Right => &word[done..],
                Linearity::Left => &word[left_over..],
            };
            let fits = right.terminals.iter().zip(symbols).all(|(set, &on)| set.contains(on));
            if fits && (form.0.is_some() || left_over == 0) && seen.insert(form) {
                queue.push_back(met.len());
                met.push((form, Some(place)));
            }
        }
    }
    None
}
