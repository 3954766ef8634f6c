//! Times the lexers in turns.

use common::tokens::List;
use common::Language;

use crate::comparison::Comparison;
use crate::entrant::{Entrant, Side};
use crate::error::Result;
use crate::inputs::Input;
use crate::workloads::Workload;

/// A turn repeats a short input until it has taken about this long.
const TURN_SECONDS: f64 = 0.008;

pub struct Row<'w> {
    pub workload: &'w Workload,
    /// The speed of what the derive is compared with.
    pub megabytes_per_second: f64,
    pub nanoseconds_per_token: f64,
    pub ratios: Vec<Ratio>,
}

/// A speed as a ratio to its baseline's. It is the median of the rounds' own ratios.
pub struct Ratio {
    pub heading: String,
    pub value: f64,
}

impl Row<'_> {
    pub fn ratio(&self, heading: &str) -> Option<f64> {
        self.ratios.iter().find(|ratio| ratio.heading == heading).map(|ratio| ratio.value)
    }
}

pub fn race<'w>(
    workload: &'w Workload,
    input: &Input,
    tokens: usize,
    rounds: u32,
) -> Result<Row<'w>> {
    let compare = |comparison| compare(comparison, workload.language, input, rounds);
    let outcomes =
        Comparison::all_of(workload.task).into_iter().map(compare).collect::<Result<Vec<_>>>()?;
    let seconds = outcomes[0].baseline_seconds;
    Ok(Row {
        workload,
        megabytes_per_second: input.bytes() as f64 / seconds / 1e6,
        nanoseconds_per_token: seconds * 1e9 / tokens as f64,
        ratios: outcomes.into_iter().flat_map(|outcome| outcome.ratios).collect(),
    })
}

struct Outcome {
    /// Of a pass by what the derive is compared with.
    baseline_seconds: f64,
    ratios: Vec<Ratio>,
}

fn compare(
    comparison: Comparison,
    language: Language,
    input: &Input,
    rounds: u32,
) -> Result<Outcome> {
    let entrants = entrants(comparison, language);
    let times = take_turns(&entrants, input, rounds)?;
    let times_of = |role| {
        let place = entrants.iter().position(|entrant| (entrant.side, entrant.task) == role);
        place.map(|place| &times[place])
    };
    let ratio = |side: Side| {
        let (own, base) =
            (times_of((side, comparison.task))?, times_of(comparison.baseline(side))?);
        let value = median(base.iter().zip(own).map(|(base, own)| base / own).collect());
        Some(Ratio { heading: comparison.heading(side), value })
    };
    let base =
        times_of(comparison.baseline(Side::Derive)).ok_or("no lexer is written for this task")?;
    let sides = Side::ALL.into_iter().filter(|&side| side != Side::Logos);
    Ok(Outcome {
        baseline_seconds: median(base.clone()),
        ratios: sides.filter_map(ratio).collect(),
    })
}

/// Runs one lexer for two seconds, and returns its megabytes a second.
pub fn repeat(entrant: &Entrant, input: &Input) -> Result<f64> {
    let list = &mut List::new();
    let passes = passes_in(2.0, entrant.turn(input, 3, list)?.seconds_per_pass);
    Ok(input.bytes() as f64 / entrant.turn(input, passes, list)?.seconds_per_pass / 1e6)
}

/// For each entrant, the seconds of a pass in each round. All must come to the same digest.
pub fn take_turns(entrants: &[Entrant], input: &Input, rounds: u32) -> Result<Vec<Vec<f64>>> {
    let list = &mut List::new();
    let trials =
        entrants.iter().map(|entrant| entrant.turn(input, 1, list)).collect::<Result<Vec<_>>>()?;
    let mut times = vec![Vec::new(); entrants.len()];
    for round in 0..rounds as usize {
        // Each round starts with another entrant.
        for place in (0..entrants.len()).map(|place| (place + round) % entrants.len()) {
            let passes = passes_in(TURN_SECONDS, trials[place].seconds_per_pass);
            let turn = entrants[place].turn(input, passes, list)?;
            if turn.digest != trials[0].digest {
                let [one, other] = [0, place].map(|place| entrants[place].side.name());
                return Err(format!("{one} and {other} come to different digests").into());
            }
            times[place].push(turn.seconds_per_pass);
        }
    }
    Ok(times)
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Each lexer that can do the task, and what it is compared with.
fn entrants(comparison: Comparison, language: Language) -> Vec<Entrant> {
    let find = |(side, task)| Entrant::find(side, language, task);
    let mut roles = Vec::new();
    for side in Side::ALL.into_iter().filter(|&side| find((side, comparison.task)).is_some()) {
        for role in [comparison.baseline(side), (side, comparison.task)] {
            if !roles.contains(&role) {
                roles.push(role);
            }
        }
    }
    roles.into_iter().filter_map(find).collect()
}

fn passes_in(seconds: f64, seconds_per_pass: f64) -> u32 {
    (seconds / seconds_per_pass).round().clamp(1.0, 1e6) as u32
}
