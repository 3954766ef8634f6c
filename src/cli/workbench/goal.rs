//! The stages and methods that `lexgen convert` offers.

use clap::ValueEnum;

use crate::cli::console::{Failure, Outcome};
use crate::workbench::{DfaMethod, EnfaMethod, Linearity, MinMethod, NfaMethod, RegexMethod};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Stage {
    /// An NFA with λ moves
    Enfa,
    /// An NFA without λ moves, on the same states
    Nfa,
    /// The DFA of the reachable subsets
    Dfa,
    /// The minimal DFA
    Min,
    /// A simplified regex
    Regex,
    /// A right-linear grammar
    Grammar,
    /// A left-linear grammar
    LeftGrammar,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Method {
    /// enfa: concatenation adds a new start and a new accepting state
    Thompson,
    /// enfa: concatenation adds no state
    Compact,
    /// enfa: concatenation merges two states, as in the dragon book
    Aho,
    /// nfa: every state whose closure accepts is accepting
    Closure,
    /// nfa: only the start may become accepting
    Start,
    /// dfa: closures of whole subsets
    Subset,
    /// dfa: remove λ moves first
    LambdaFree,
    /// dfa: derivatives of the regex
    Derivatives,
    /// dfa: all 2^n subsets, with the unreachable ones marked
    Powerset,
    /// min: Hopcroft's splitters
    Hopcroft,
    /// min: the partitions Q/E0, Q/E1, …
    Moore,
    /// min: marking the pairs that can be told apart
    Table,
    /// regex: solve the equations by Arden's lemma
    Arden,
    /// regex: the R(i,j,k) recurrence
    Kleene,
}

/// A stage, with the method that leads to it.
#[derive(Clone, Copy)]
pub enum Goal {
    Enfa(EnfaMethod),
    Nfa(NfaMethod),
    Dfa(DfaMethod),
    Min(MinMethod),
    Regex(RegexMethod),
    Grammar(Linearity),
}

impl Goal {
    /// The goal, if the method is one for the stage.
    pub fn new(to: Stage, method: Option<Method>) -> Outcome<Goal> {
        let Some(method) = method else { return Ok(to.default_goal()) };
        let (stage, goal) = method.goal();
        if stage == to {
            return Ok(goal);
        }
        let fitting = Method::value_variants().iter().filter(|method| method.goal().0 == to);
        let fitting: Vec<_> = fitting.map(name).collect();
        let offer = if fitting.is_empty() { "none".to_owned() } else { fitting.join(", ") };
        let (method, stage, to) = (name(&method), name(&stage), name(&to));
        Err(Failure::Usage(format!(
            "`{method}` is a method for `--to {stage}`; `--to {to}` has {offer}"
        )))
    }
}

impl Stage {
    fn default_goal(self) -> Goal {
        match self {
            Stage::Enfa => Goal::Enfa(EnfaMethod::default()),
            Stage::Nfa => Goal::Nfa(NfaMethod::default()),
            Stage::Dfa => Goal::Dfa(DfaMethod::default()),
            Stage::Min => Goal::Min(MinMethod::default()),
            Stage::Regex => Goal::Regex(RegexMethod::default()),
            Stage::Grammar => Goal::Grammar(Linearity::Right),
            Stage::LeftGrammar => Goal::Grammar(Linearity::Left),
        }
    }
}

impl Method {
    fn goal(self) -> (Stage, Goal) {
        match self {
            Method::Thompson => (Stage::Enfa, Goal::Enfa(EnfaMethod::Thompson)),
            Method::Compact => (Stage::Enfa, Goal::Enfa(EnfaMethod::Compact)),
            Method::Aho => (Stage::Enfa, Goal::Enfa(EnfaMethod::Aho)),
            Method::Closure => (Stage::Nfa, Goal::Nfa(NfaMethod::Closure)),
            Method::Start => (Stage::Nfa, Goal::Nfa(NfaMethod::Start)),
            Method::Subset => (Stage::Dfa, Goal::Dfa(DfaMethod::Subset)),
            Method::LambdaFree => (Stage::Dfa, Goal::Dfa(DfaMethod::LambdaFree)),
            Method::Derivatives => (Stage::Dfa, Goal::Dfa(DfaMethod::Derivatives)),
            Method::Powerset => (Stage::Dfa, Goal::Dfa(DfaMethod::Powerset)),
            Method::Hopcroft => (Stage::Min, Goal::Min(MinMethod::Hopcroft)),
            Method::Moore => (Stage::Min, Goal::Min(MinMethod::Moore)),
            Method::Table => (Stage::Min, Goal::Min(MinMethod::Table)),
            Method::Arden => (Stage::Regex, Goal::Regex(RegexMethod::Arden)),
            Method::Kleene => (Stage::Regex, Goal::Regex(RegexMethod::Kleene)),
        }
    }
}

/// What the command line calls a value.
pub fn name(value: &impl ValueEnum) -> String {
    value.to_possible_value().map_or_else(String::new, |value| value.get_name().to_owned())
}
