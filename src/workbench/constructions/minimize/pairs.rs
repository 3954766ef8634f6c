//! Minimization by marking the pairs of states that some word tells apart.

use super::subject::Subject;
use crate::automata::dfa::Quotient;
use crate::automata::StateId;
use crate::workbench::constructions::work::Work;
use crate::workbench::error::Error;
use crate::workbench::notation::steps::Steps;
use crate::workbench::wording::Phrase;

type Pair = (StateId, StateId);

/// For each pair of different states, the round in which it was marked.
struct Marks(Vec<Option<u32>>);

impl Marks {
    fn place((a, b): Pair) -> usize {
        let (low, high) = (a.min(b).index(), a.max(b).index());
        high * (high + 1) / 2 + low
    }

    fn round(&self, pair: Pair) -> Option<u32> {
        self.0[Marks::place(pair)]
    }

    /// Marks a pair, and returns whether it had no mark yet.
    fn mark(&mut self, pair: Pair, round: u32) -> bool {
        let cell = &mut self.0[Marks::place(pair)];
        let is_new = cell.is_none();
        cell.get_or_insert(round);
        is_new
    }
}

pub fn minimize(subject: &Subject, work: &mut Work) -> Result<Quotient, Error> {
    let dfa = &subject.dfa;
    let cells = dfa.state_count().saturating_mul(dfa.state_count() + 1) / 2;
    work.budget("marking pairs").spend(cells.saturating_mul(subject.columns.len() + 1))?;
    let marks = mark(subject, cells);
    if work.steps.wanted() {
        explain(subject, &marks, &mut work.steps);
    }
    let first_equivalent =
        |state| dfa.states().take_while(|&other| marks.round((state, other)).is_some()).count();
    Ok(dfa.quotient(&dfa.states().map(first_equivalent).collect::<Vec<_>>()))
}

/// Each round marks the pairs that move into one that the round before has marked.
fn mark(subject: &Subject, cells: usize) -> Marks {
    let dfa = &subject.dfa;
    let mut sources = vec![vec![Vec::new(); dfa.state_count()]; subject.columns.len()];
    for (sources, column) in sources.iter_mut().zip(&subject.columns) {
        dfa.states().for_each(|state| sources[subject.next(state, column).index()].push(state));
    }

    let mut marks = Marks(vec![None; cells]);
    let all = dfa.states().flat_map(|a| dfa.states().take(a.index()).map(move |b| (a, b)));
    let differing = all.filter(|&(a, b)| dfa.winner(a) != dfa.winner(b));
    let mut newest: Vec<Pair> = differing.filter(|&pair| marks.mark(pair, 0)).collect();
    let mut round = 0;
    while !newest.is_empty() {
        round += 1;
        for (a, b) in std::mem::take(&mut newest) {
            for sources in &sources {
                let (to_a, to_b) = (&sources[a.index()], &sources[b.index()]);
                let pairs = to_a.iter().flat_map(|&p| to_b.iter().map(move |&q| (p, q)));
                newest.extend(pairs.filter(|&pair| marks.mark(pair, round)));
            }
        }
    }
    marks
}

fn explain(subject: &Subject, marks: &Marks, steps: &mut Steps) {
    subject.introduce(|by| Phrase::Pairs(by), steps);

    let (shown, wording) = (&subject.shown, steps.wording);
    let places = shown.iter().enumerate();
    let pairs = places.flat_map(|(place, &a)| shown[place + 1..].iter().map(move |&b| (a, b)));
    let mut pairs: Vec<Pair> = pairs.collect();
    pairs.sort_by_key(|&pair| marks.round(pair).unwrap_or(u32::MAX));
    let label = |(a, b): Pair| format!("({}, {})", subject.name(a), subject.name(b));
    let list = |pairs: &[Pair]| pairs.iter().map(|&p| label(p)).collect::<Vec<_>>().join(" ");

    for alike in pairs.chunk_by(|&a, &b| marks.round(a) == marks.round(b)) {
        let round = marks.round(alike[0]);
        steps.tell(round.map_or(Phrase::NeverMarked, |round| Phrase::Round(round as usize)));
        match round {
            None | Some(0) => steps.lines(alike.chunks(8).map(|some| format!("  {}", list(some)))),
            Some(round) => steps.table(alike.iter().filter_map(|&(a, b)| {
                subject.columns.iter().find_map(|column| {
                    let target = (subject.next(a, column), subject.next(b, column));
                    let on = subject.automaton.symbols_label(column);
                    (marks.round(target) == Some(round - 1)).then(|| {
                        vec![
                            format!("  {}", label((a, b))),
                            wording.say(Phrase::GoesTo { on: &on, pair: &label(target) }),
                        ]
                    })
                })
            })),
        }
        steps.blank();
    }
    if shown.len() > 1 {
        steps.tell(Phrase::Triangle);
        steps.blank();
        show_triangle(subject, marks, steps);
    }
}

fn show_triangle(subject: &Subject, marks: &Marks, steps: &mut Steps) {
    let shown = &subject.shown;
    let name = |&state: &StateId| subject.name(state).to_owned();
    let rows = shown.iter().enumerate().skip(1).map(|(place, row)| {
        let cell = |&column| marks.round((*row, column)).map_or("=".to_owned(), |n| n.to_string());
        [name(row)].into_iter().chain(shown[..place].iter().map(cell)).collect()
    });
    let footer = [String::new()].into_iter().chain(shown[..shown.len() - 1].iter().map(name));
    steps.table(rows.chain([footer.collect()]));
}
