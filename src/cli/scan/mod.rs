//! `lexgen scan`: a dry run, by the lexer of a [`Scanner`](crate::Scanner).

mod explain;
mod output;
mod token;
mod unfollowed;
mod walk;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;

use self::explain::Automata;
use self::output::{Format, Printer};
use self::walk::{Ending, Walk};
use super::console::{self, Failure, Outcome};
use super::flags::SpecFlags;
use super::progress;
use crate::build::driver::{self, Goal};
use crate::diagnostic::{nearest, Diagnostic, Severity};
use crate::files::{self, Chunks};
use crate::pipeline::Compiled;
use crate::rules::{ConditionId, InputKind};
use crate::scanner::lexer::Lexer;
use crate::spec::model::Spec;

const EXAMPLES: &str = "\
Of an action, only a begin, push or pop that it always makes is followed.

Examples:
  lexgen scan calc.l input.txt
  echo 'if iffy' | lexgen scan calc.l --explain
  lexgen scan --bytes --json --stay COMMENT scan.l input.c";

/// Show the tokens that a spec finds in some input, with nothing compiled
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Scan {
    /// The spec, whose actions may be Rust or C
    spec: PathBuf,

    /// The input. With `-` or none, it is standard input
    #[arg(default_value = "-", hide_default_value = true)]
    input: PathBuf,

    /// Print one JSON object for each token
    #[arg(long)]
    json: bool,

    /// Show which rules matched how far, and why the winner won
    #[arg(long)]
    explain: bool,

    /// Start in this condition, and never leave it
    #[arg(long, value_name = "COND")]
    stay: Option<String>,

    #[command(flatten)]
    flags: SpecFlags,
}

impl Scan {
    pub fn run(&self) -> Outcome {
        if console::is_dash(&self.spec) && console::is_dash(&self.input) {
            return Err(Failure::Usage(
                "the spec and the input cannot both be standard input".into(),
            ));
        }
        let source = console::read_spec(&self.spec, &[])?;
        let mut run =
            progress::show(|announce| driver::run(&source, &self.flags.0, Goal::Scan, announce));
        // Warnings are the business of `check`, and a denied one must not stop a dry run.
        run.diagnostics.retain(|d| d.lint.is_none() || d.severity == Severity::Note);
        console::report(Some(&source), &run.diagnostics);
        let Compiled { nfa, subsets, tables, .. } = run.compiled.ok_or(Failure::Quiet)?;
        let (spec, mut lexer) = (&run.spec, Lexer::of_spec(&run.spec, tables));

        let stay = self.stay.as_deref().map(|name| condition(spec, name)).transpose()?;
        if stay.is_some() {
            lexer.actions.clear();
        }
        let (name, reader) = open(&self.input)?;
        // The mark is dropped as the input is decoded, and not by the engine.
        let skips_bom = std::mem::take(&mut lexer.positions.skips_bom);
        let mut chunks = Chunks::new(reader, spec.input == InputKind::Text, skips_bom);
        let format = if self.json { Format::Json } else { Format::Table };
        let automata = Automata { nfa: &nfa, subsets: &subsets, tables: &lexer.tables };
        let (ending, remarks) = console::print_with(|out| {
            let mut printer = Printer::new(out, spec, format, self.explain.then_some(automata))?;
            let mut walk = Walk::new(spec, &lexer, stay);
            let ending = lexer
                .tables
                .load(lexer.positions, |tables| walk.run(tables, &mut chunks, &mut printer))?;
            Ok((ending, walk.remarks))
        })?;

        let guess = Diagnostic::guessed_encoding(&name, chunks.encoding).map(|note| {
            note.note("offsets count the bytes of the text as UTF-8")
                .help("to scan the bytes as they are, pass `--bytes`")
        });
        let mark = (chunks.mark_length > 0 && !skips_bom).then(walk::byte_order_mark).map(|note| {
            note.note("`scan` has dropped it, but the generated lexer takes it for a character")
        });
        let remarks = guess
            .into_iter()
            .chain(mark)
            .chain(remarks)
            .filter_map(|remark| run.levels.apply(remark));
        console::report(Some(&source), &Vec::from_iter(remarks));
        match ending {
            Ending::Complete => Ok(()),
            Ending::Unreadable(error) => Err(files::cannot_read(&name, &error).into()),
            Ending::Stuck(error) => {
                console::report(Some(&source), &[*error]);
                Err(Failure::Quiet)
            }
        }
    }
}

fn condition(spec: &Spec, name: &str) -> Outcome<ConditionId> {
    let names = || spec.conditions.iter().map(|condition| condition.name.as_str());
    names().position(|known| known == name).map(ConditionId::new).ok_or_else(|| {
        let hint = match nearest(name, names()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => format!("it has {}", Vec::from_iter(names()).join(", ")),
        };
        Failure::Usage(format!("the spec has no start condition `{name}`; {hint}"))
    })
}

fn open(path: &Path) -> Outcome<(String, Box<dyn Read>)> {
    if console::is_dash(path) {
        return Ok(("<stdin>".into(), Box::new(io::stdin().lock())));
    }
    let name = path.display().to_string();
    let file = File::open(path).map_err(|error| files::cannot_read(&name, &error))?;
    Ok((name, Box::new(file)))
}
