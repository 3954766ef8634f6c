//! `lexgen check`

use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::Args;

use super::console::{self, Failure, Outcome};
use super::flags::SpecFlags;
use super::{json, progress, statistics};
use crate::build::driver::{self, Goal};
use crate::diagnostic::{Diagnostic, Source};
use crate::spec;

const EXAMPLES: &str = "\
Examples:
  lexgen check calc.l
  lexgen check -W unmatched-input -D warnings src/*.l
  lexgen check --json calc.l";

/// Report the errors and warnings of specs, whether their actions are Rust or C
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Check {
    /// The specs. With `-` or none, one is read from standard input
    #[arg(value_name = "SPEC", default_value = "-", hide_default_value = true)]
    specs: Vec<PathBuf>,

    /// Print one JSON object for each finding to standard output, for editors
    #[arg(long)]
    json: bool,

    /// Print the size and the time of each phase
    #[arg(short, long)]
    verbose: bool,

    #[command(flatten)]
    flags: SpecFlags,
}

impl Check {
    pub fn run(&self) -> Outcome {
        let mut is_sound = true;
        for path in &self.specs {
            is_sound &= self.check(path)?;
        }
        is_sound.then_some(()).ok_or(Failure::Quiet)
    }

    /// Tells whether a spec is free of errors.
    fn check(&self, path: &Path) -> Outcome<bool> {
        let start = Instant::now();
        let mut source = match console::read_source(path) {
            Err(Failure::Error(error)) => return self.report(None, &[*error]),
            read => read?,
        };
        if let Err(errors) = spec::include_files(&mut source) {
            return self.report(Some(&source), &errors);
        }
        let run =
            progress::show(|announce| driver::run(&source, &self.flags.0, Goal::Check, announce));
        let is_sound = self.report(Some(&source), &run.diagnostics)?;
        if let Some(compiled) = run.compiled.as_ref().filter(|_| self.verbose) {
            console::say(&statistics::table(&run.spec, compiled, start.elapsed()));
        }
        Ok(is_sound)
    }

    fn report(&self, source: Option<&Source>, diagnostics: &[Diagnostic]) -> Outcome<bool> {
        if self.json {
            let lines =
                diagnostics.iter().map(|diagnostic| json::diagnostic(diagnostic, source) + "\n");
            console::print_verdict(lines.collect::<String>())?;
        } else {
            console::report(source, diagnostics);
        }
        Ok(!diagnostics.iter().any(Diagnostic::is_error))
    }
}
