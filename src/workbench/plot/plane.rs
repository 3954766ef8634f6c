//! The points and lines of the plane.

use crate::automata::closure::Closure;
use crate::automata::StateId;
use crate::diagnostic::Diagnostic;
use crate::workbench::constructions::run;
use crate::workbench::model::automaton::{sorted, Automaton};
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;
use crate::workbench::wording::{Phrase, Wording};

/// Nobody could read a plane with more symbols, states or lines than these.
const MAX_SYMBOLS: usize = 200;
const MAX_ROWS: usize = 100;
const MAX_LINES: usize = 20_000;

/// An automaton of more states than this gets rows only for those that the run enters.
const MAX_IDLE_ROWS: usize = 24;

pub struct Plane {
    pub title: String,
    /// The name of the state of each row.
    pub rows: Vec<String>,
    /// The row of the start.
    pub start: usize,
    pub stages: Vec<Stage>,
    /// For the start and after each stage, the rows from which some path goes on to accept.
    pub live: Vec<Vec<bool>>,
    pub wording: Wording,
}

/// All moves on one symbol of the word, or all that λ moves reach between two symbols.
pub struct Stage {
    pub heading: String,
    /// From which row to which, ascending.
    pub lines: Vec<(usize, usize)>,
}

impl Plane {
    pub fn new(automaton: &Automaton, word: &str, wording: Wording) -> Result<Plane, Diagnostic> {
        let word = run::symbols_of(automaton, word);
        let moves = moves(automaton, &word, wording).ok_or_else(too_large)?;
        let entered = moves.iter().flat_map(|(_, lines)| lines).map(|line| line.1);
        let states = match automaton.state_count() {
            ..=MAX_IDLE_ROWS => automaton.states().collect(),
            _ => sorted(entered.chain([automaton.start()]).collect()),
        };
        if states.len() > MAX_ROWS {
            return Err(too_large());
        }
        let row = |state: StateId| states.partition_point(|&other| other < state);
        let stages = moves.into_iter().map(|(heading, lines)| Stage {
            heading,
            lines: lines.into_iter().map(|(from, to)| (row(from), row(to))).collect(),
        });
        let stages: Vec<_> = stages.collect();

        let mut live = vec![vec![false; states.len()]; stages.len()];
        live.push(states.iter().map(|&state| automaton.is_accepting(state)).collect());
        for (column, stage) in stages.iter().enumerate().rev() {
            for &(from, to) in &stage.lines {
                live[column][from] |= live[column + 1][to];
            }
        }
        Ok(Plane {
            title: wording.say(Phrase::Plane(&labels::word(&word, automaton.legend.unit, wording))),
            rows: states.iter().map(|&state| automaton.name(state).to_owned()).collect(),
            start: row(automaton.start()),
            stages,
            live,
            wording,
        })
    }

    /// The rows that some path has reached in a column. The start's column is 0.
    pub fn reached(&self, column: usize) -> Vec<usize> {
        let Some(stage) = column.checked_sub(1) else { return vec![self.start] };
        let mut rows: Vec<_> = self.stages[stage].lines.iter().map(|line| line.1).collect();
        rows.sort_unstable();
        rows.dedup();
        rows
    }

    pub fn is_accepted(&self) -> bool {
        self.live[0][self.start]
    }
}

type Lines = Vec<(StateId, StateId)>;

/// The heading and the lines of each stage, unless they are too many.
fn moves(automaton: &Automaton, word: &[char], wording: Wording) -> Option<Vec<(String, Lines)>> {
    (word.len() <= MAX_SYMBOLS).then_some(())?;
    let mut closure = Closure::new(&automaton.nfa);
    let (mut stages, mut states, mut room) = (Vec::new(), vec![automaton.start()], MAX_LINES);
    for symbol in word.iter().flat_map(|&symbol| [None, Some(symbol)]).chain([None]) {
        let mut lines = Vec::new();
        for &from in &states {
            let targets = symbol
                .map_or_else(|| sorted(closure.of(&[from])), |on| automaton.step(&[from], on));
            room = room.checked_sub(targets.len())?;
            lines.extend(targets.into_iter().map(|to| (from, to)));
        }
        let heading = match symbol {
            Some(symbol) => automaton.symbols_label(&Symbols::one(symbol)),
            None if lines.len() > states.len() => format!("{}*", wording.empty()),
            None => continue,
        };
        states = sorted(lines.iter().map(|line| line.1).collect());
        stages.push((heading, lines));
    }
    Some(stages)
}

fn too_large() -> Diagnostic {
    let message = format!(
        "the run passes the limit of {MAX_SYMBOLS} symbols, {MAX_ROWS} states \
         or {MAX_LINES} lines for a plot"
    );
    Diagnostic::error(message).help("`--trace` shows longer runs")
}
