//! What `--verbose` prints: the time of each phase, and the size of its result.

use std::time::Duration;

use crate::diagnostic::counted;
use crate::pipeline::{Compiled, Phase};
use crate::spec::model::Spec;

/// A line for each phase, and one for the whole.
pub fn table(spec: &Spec, compiled: &Compiled, total: Duration) -> String {
    let row = |name: &str, time: Duration, size: String| {
        format!("{name:<13}{:>9.1} ms  {size}\n", time.as_secs_f64() * 1000.0)
    };
    // No count includes the dead state.
    let phases = compiled.times.iter().map(|&(phase, time)| match phase {
        Phase::Thompson => row("NFA", time, format!("{} states", compiled.nfa.states.len())),
        Phase::Subsets => {
            row("DFA", time, format!("{} states", compiled.subsets.dfa.state_count() - 1))
        }
        Phase::Minimization => {
            row("minimal DFA", time, format!("{} states", compiled.minimal.state_count() - 1))
        }
        Phase::Tables => {
            let (bytes, classes) = (compiled.tables.bytes(), compiled.tables.class_count());
            row("tables", time, format!("{bytes} bytes, {classes} byte classes"))
        }
    });
    let rules = counted(spec.rules.len(), "rule");
    let conditions = counted(spec.conditions.len(), "start condition");
    phases.chain([row("total", total, format!("{rules}, {conditions}"))]).collect()
}
