//! What can be left out of a tagged DFA because its text is known to match.
//!
//! It need not notice a wrong byte. So states merge which a recognizer must keep apart: the 300 that
//! check the UTF-8 of `\w+` become one. And where there is only one way on, no byte is read at all.

use crate::automata::tagged::{Edit, Row, Step, Tagged};

/// How often all states are tried for a merge. The first pass finds nearly all.
const MAX_PASSES: usize = 4;

/// The most bytes that one leap passes over.
const MAX_LEAP: u32 = 64;

/// A step, and all those that must follow it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Leap {
    pub target: usize,
    /// How many bytes it takes.
    pub length: u32,
    /// Each with the number of bytes before it.
    pub edits: Vec<(Edit, u32)>,
}

impl Leap {
    /// A leap that takes no byte.
    pub fn to(target: usize, edits: &[Edit]) -> Leap {
        Leap { target, length: 0, edits: edits.iter().map(|&edit| (edit, 0)).collect() }
    }

    pub fn of(step: &Step) -> Leap {
        Leap { length: 1, ..Leap::to(step.target, &step.edits) }
    }

    /// Goes on for as long as there is no choice.
    pub fn extended(mut self, rows: &[Row]) -> Leap {
        while let Some(step) = forced(&rows[self.target]).filter(|_| self.length < MAX_LEAP) {
            self.edits.extend(step.edits.iter().map(|&edit| (edit, self.length)));
            (self.target, self.length) = (step.target, self.length + 1);
        }
        self
    }
}

/// The step that a state takes whatever comes, if the text cannot end there.
fn forced(row: &Row) -> Option<&Step> {
    let first = row.steps.first().filter(|_| never_ends(row))?;
    row.steps.iter().all(|step| step == first).then_some(first)
}

fn never_ends(row: &Row) -> bool {
    row.endings.iter().all(Option::is_none)
}

/// Merges each state that only leads on to another into that one, if that has no other use for
/// those bytes. Nothing leads to such a state afterwards.
pub fn merge(Tagged { alphabet, starts, rows }: &mut Tagged) {
    let ascii_columns = alphabet.column(0x7f).index() + 1;
    let mut merged_into: Vec<_> = (0..rows.len()).collect();
    for _ in 0..MAX_PASSES {
        let mut has_merged = false;
        for state in (0..rows.len()).rev() {
            // A leap passes over literal text faster than a loop would.
            let takes_ascii = rows[state].step_of.iter().take(ascii_columns).any(Option::is_some);
            if takes_ascii && forced(&rows[state]).is_some() {
                continue;
            }
            let Some(host) = host(rows, &merged_into, state) else { continue };
            let (guest, idle) = (std::mem::take(&mut rows[state]), rows[host].steps.len());
            rows[host].steps.push(Step { target: host, edits: Vec::new() });
            for (cell, own) in rows[host].step_of.iter_mut().zip(guest.step_of) {
                *cell = own.map(|_| idle).or(*cell);
            }
            (merged_into[state], has_merged) = (host, true);
        }
        let targets = rows.iter_mut().flat_map(|row| &mut row.steps).map(|step| &mut step.target);
        targets.chain(&mut *starts).for_each(|target| *target = find(&merged_into, *target));
        if !has_merged {
            break;
        }
    }
}

fn host(rows: &[Row], merged_into: &[usize], state: usize) -> Option<usize> {
    let row = &rows[state];
    let idle_target = |step: &Step| step.edits.is_empty().then(|| find(merged_into, step.target));
    let host = row.steps.iter().map(idle_target).find(|&target| target != Some(state))??;
    let fits = |(own, its): (&Option<usize>, &Option<usize>)| {
        own.is_none() || its.is_none_or(|step| idle_target(&rows[host].steps[step]) == Some(host))
    };
    let leads_on =
        row.steps.iter().map(idle_target).all(|to| to == Some(state) || to == Some(host));
    (leads_on && never_ends(row) && row.step_of.iter().zip(&rows[host].step_of).all(fits))
        .then_some(host)
}

fn find(merged_into: &[usize], mut state: usize) -> usize {
    while merged_into[state] != state {
        state = merged_into[state];
    }
    state
}
