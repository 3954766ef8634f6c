//! `lexgen spec.l -o lexer.rs`

use std::path::{Path, PathBuf};
use std::time::Instant;

use clap::Args;

use super::console::{self, Failure, Outcome};
use super::flags::SpecFlags;
use super::{depfile, progress, statistics};
use crate::build::driver::{self, Goal};
use crate::spec::model::Spec;

const DEFAULT_OUTPUT: &str = "lex.yy.rs";

#[derive(Args)]
pub struct Generate {
    /// The spec, whose text may go on in more files. With `-` or none, it is standard input
    #[arg(value_name = "SPEC", default_value = "-", hide_default_value = true)]
    pub specs: Vec<PathBuf>,

    /// Write the lexer to this file [default: the spec's `outfile`, or lex.yy.rs]
    #[arg(short, long, visible_alias = "output", value_name = "FILE")]
    outfile: Option<PathBuf>,

    /// Write the lexer to standard output
    #[arg(short = 't', long)]
    stdout: bool,

    /// Also write the files of the spec to this one, as a rule for make or ninja
    #[arg(long, value_name = "FILE")]
    depfile: Option<PathBuf>,

    /// Make the lexer print each match to standard error
    #[arg(short, long)]
    debug: bool,

    /// Make a whole program, which filters standard input
    #[arg(long)]
    main: bool,

    /// Print the size and the time of each phase
    #[arg(short, long)]
    verbose: bool,

    #[command(flatten)]
    flags: SpecFlags,
}

impl Generate {
    pub fn run(&self) -> Outcome {
        let start = Instant::now();
        let source = console::read_spec(&self.specs[0], &self.specs[1..])?;
        let mut settings = self.flags.0.clone();
        settings.options.debug |= self.debug;
        settings.options.main |= self.main;
        settings.options.verbose |= self.verbose;
        let run =
            progress::show(|announce| driver::run(&source, &settings, Goal::Generate, announce));
        console::report(Some(&source), &run.diagnostics);
        if let Some(compiled) = run.compiled.as_ref().filter(|_| run.spec.options.verbose) {
            console::say(&statistics::table(&run.spec, compiled, start.elapsed()));
        }
        // The process is about to end, and freeing large automata piece by piece takes time.
        let run = std::mem::ManuallyDrop::new(run);
        let rust = &run.lexer.as_ref().ok_or(Failure::Quiet)?.rust;
        let read = source.origins().files.iter().map(|file| &file.path);
        let inputs: Vec<_> = self.specs.iter().chain(read).map(PathBuf::as_path).collect();
        let output = self.destination(&run.spec);
        let Some(depfile) = &self.depfile else {
            return console::write_output(output, rust, &inputs);
        };
        if console::is_dash(output) || output == depfile {
            return Err(Failure::Usage(
                "`--depfile` needs the lexer to go to a file of its own".into(),
            ));
        }
        let files = source.origins().files.iter().map(|file| file.path.as_path());
        let rules = depfile::rules(output, &Vec::from_iter(files.filter(|path| path.is_file())))?;
        console::write_output(output, rust, &inputs)?;
        console::write_output(depfile, rules, &[&inputs[..], &[output]].concat())
    }

    /// Flags go before the spec's options, and standard output before a file.
    fn destination<'a>(&'a self, spec: &'a Spec) -> &'a Path {
        match (&self.outfile, &spec.options.outfile) {
            (Some(path), _) if !self.stdout => path,
            _ if self.stdout || spec.options.stdout => Path::new("-"),
            (_, outfile) => Path::new(outfile.as_deref().unwrap_or(DEFAULT_OUTPUT)),
        }
    }
}
