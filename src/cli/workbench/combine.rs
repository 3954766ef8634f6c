//! `lexgen combine`: the operations under which the regular languages are closed.

use clap::{Args, ValueEnum};

use super::goal::{name, Stage};
use super::input::{Input, Inputs};
use super::output::Output;
use super::settings::Settings;
use crate::cli::console::Outcome;
use crate::workbench::{Automaton, Language, Operation, Workbench};

const EXAMPLES: &str = "\
Examples:
  lexgen combine intersection even.txt -e '(a|b)*b' --steps
  lexgen combine complement -e 'a*' --alphabet ab --to regex
  lexgen combine reverse exercise.jff --to min -o reversed.tex";

/// Make the union, the complement or another combination of one or two inputs
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(override_usage = "lexgen combine [OPTIONS] <OP> <INPUT|-e REGEX> [INPUT|-e REGEX]")]
pub struct Combine {
    /// The operation
    #[arg(value_enum, value_name = "OP")]
    operation: OperationName,

    #[command(flatten)]
    inputs: Inputs,

    /// A stage to take the result on to [default: the automaton as it is built]
    #[arg(long, value_enum, value_name = "STAGE")]
    to: Option<Stage>,

    #[command(flatten)]
    output: Output,

    #[command(flatten)]
    settings: Settings,
}

#[derive(Clone, Copy, ValueEnum)]
enum OperationName {
    /// The words of either input
    Union,
    /// The words of both inputs
    Intersection,
    /// The words of the first input that the second lacks
    Difference,
    /// A word of the first input, and then one of the second
    Concat,
    /// The words over the alphabet that the input lacks
    Complement,
    /// The words of the input, read backwards
    Reverse,
    /// Any number of words of the input in a row
    Star,
}

impl Combine {
    pub fn run(self) -> Outcome {
        let mut job = self.output.job(self.to.unwrap_or(Stage::Enfa), &self.settings)?;
        let bench = &mut job.bench;
        let automaton = match self.operation {
            OperationName::Union => self.apply(bench, |[a, b]| Operation::Union(a, b)),
            OperationName::Intersection => {
                self.apply(bench, |[a, b]| Operation::Intersection(a, b))
            }
            OperationName::Difference => self.apply(bench, |[a, b]| Operation::Difference(a, b)),
            OperationName::Concat => self.apply(bench, |[a, b]| Operation::Concat(a, b)),
            OperationName::Complement => self.apply(bench, |[a]| Operation::Complement(a)),
            OperationName::Reverse => self.apply(bench, |[a]| Operation::Reverse(a)),
            OperationName::Star => self.apply(bench, |[a]| Operation::Star(a)),
        }?;
        let operands: Vec<_> = self.inputs.0.iter().map(Input::name).collect();
        let title = format!("{}({})", name(&self.operation), operands.join(", "));
        job.finish(&automaton.into(), &title, &self.inputs.0)
    }

    fn apply<const N: usize>(
        &self,
        bench: &mut Workbench,
        operation: fn(&[Language; N]) -> Operation<&Language>,
    ) -> Outcome<Automaton> {
        let operands = self.settings.load(self.inputs.exactly(&name(&self.operation))?)?;
        Ok(bench.combine(operation(&operands))?)
    }
}
