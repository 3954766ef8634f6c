//! From an automaton to a regex, by Kleene's recurrence for R(i,j,k).

use super::pen::Pen;
use super::work::Work;
use crate::workbench::algebra::{TermId, Terms};
use crate::workbench::error::Error;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::notation::regex::Binding;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

/// R(i,j,k) for one k, indexed by i and j from 0.
type Paths = Vec<Vec<TermId>>;

/// The term for the language of an automaton.
pub fn solve(automaton: &Automaton, terms: &mut Terms, work: &mut Work) -> Result<TermId, Error> {
    let count = automaton.state_count();
    let mut budget = work.budget("computing R(i,j,k)");
    budget.spend(count.saturating_pow(3))?;
    let (pen, steps) = (work.pen(automaton.legend.unit), &mut work.steps);
    introduce(automaton, pen, steps);

    let mut paths = direct_paths(automaton, terms);
    steps.line("k = 0");
    steps.table(cells(count).map(|(i, j)| {
        vec![
            format!("  {}", name(i, j, 0)),
            format!("= {}", pen.term(terms, paths[i][j], Binding::Union)),
        ]
    }));
    for k in 0..count {
        let around = terms.simple_star(paths[k][k]);
        let mut next = paths.clone();
        for (i, j) in cells(count) {
            // Where i or j is k itself, the paths that avoid k are among those that pass it.
            next[i][j] = match (i == k, j == k) {
                (true, true) => around,
                (true, false) => terms.simple_concat(&[around, paths[k][j]]),
                (false, true) => terms.simple_concat(&[paths[i][k], around]),
                (false, false) => {
                    let through = terms.simple_concat(&[paths[i][k], around, paths[k][j]]);
                    terms.simple_union(&[paths[i][j], through])
                }
            };
            budget.spend(terms.take_work())?;
        }
        show_round(k, &paths, &next, terms, pen, steps);
        paths = next;
    }

    let start = automaton.start().index();
    let ends: Vec<_> = automaton.accepting().map(|end| end.index()).collect();
    let language =
        terms.simple_union(&ends.iter().map(|&end| paths[start][end]).collect::<Vec<_>>());
    let sum =
        ends.iter().map(|&end| name(start, end, count)).collect::<Vec<_>>().join(&pen.union());
    steps.blank();
    steps.line(match ends[..] {
        [] => steps.wording.say(Phrase::NothingAccepts),
        _ => format!("L = {sum} = {}", pen.term(terms, language, Binding::Union)),
    });
    Ok(language)
}

/// R(i,j,0): the moves from i to j, and λ where i is j.
fn direct_paths(automaton: &Automaton, terms: &mut Terms) -> Paths {
    let rows = automaton.states().map(|state| {
        let mut row = vec![Terms::NOTHING; automaton.state_count()];
        for edge in automaton.edges(state) {
            let target = edge.target.index();
            row[target] = terms.of_edge(edge);
        }
        row[state.index()] = terms.union(&[row[state.index()], Terms::LAMBDA]);
        row
    });
    rows.collect()
}

fn cells(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |i| (0..count).map(move |j| (i, j)))
}

/// States count from 1 here, so that k = 0 can mean that a path passes none.
fn name(i: usize, j: usize, k: usize) -> String {
    format!("R({},{},{k})", i + 1, j + 1)
}

fn introduce(automaton: &Automaton, pen: Pen, steps: &mut Steps) {
    let numbered = (1..).zip(&automaton.names);
    let numbered =
        numbered.map(|(number, name)| steps.wording.say(Phrase::IsNumber { name, number }));
    let list = numbered.collect::<Vec<_>>().join(", ");
    steps.section(&[Phrase::Kleene(&pen.union()), Phrase::Numbering(&list)]);
}

fn show_round(k: usize, old: &Paths, new: &Paths, terms: &Terms, pen: Pen, steps: &mut Steps) {
    steps.blank();
    steps.line(format!("k = {}", k + 1));
    steps.table(cells(old.len()).map(|(i, j)| {
        let show = |term, place| pen.term(terms, term, place);
        let formula = format!(
            "= {}{}{} {}* {}",
            show(old[i][j], Binding::Union),
            pen.union(),
            show(old[i][k], Binding::Concat),
            show(old[k][k], Binding::Atom),
            show(old[k][j], Binding::Concat),
        );
        vec![
            format!("  {}", name(i, j, k + 1)),
            formula,
            format!("= {}", show(new[i][j], Binding::Union)),
        ]
    }));
}
