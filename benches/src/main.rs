//! Measures lexgen beside logos, flex and re2rust. `docs/speed.md` gives the method.

mod builds;
mod cargo;
mod chart;
mod check;
mod comparison;
mod edits;
mod entrant;
mod error;
mod flex;
mod inputs;
mod linear;
mod measure;
mod options;
mod report;
#[cfg(feature = "scanner")]
mod scanner;
#[cfg(feature = "languages")]
mod sizes;
mod table;
mod workloads;

use std::process::ExitCode;

use clap::Parser;

use crate::entrant::Entrant;
use crate::error::Result;
use crate::inputs::Library;
use crate::options::Options;
use crate::workloads::Workload;

/// Without optimization, logos takes stack in proportion to the length of a token.
const STACK_BYTES: usize = 256 << 20;

fn main() -> ExitCode {
    let options = Options::parse();
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || run(&options));
    match thread.expect("a thread can be started").join() {
        Ok(Ok(())) => ExitCode::SUCCESS,
        Ok(Err(error)) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
        Err(_) => ExitCode::FAILURE,
    }
}

fn run(options: &Options) -> Result<()> {
    #[cfg(feature = "languages")]
    if options.sizes {
        return sizes::print();
    }
    let mut workloads = workloads::all(&options.files)?;
    workloads.retain(|workload| options.wants(&workload.title()));
    let wants = |title| options.wants(title) && options.repeat.is_none() && !options.json;
    let wants_linear = cfg!(feature = "languages") && wants(linear::TITLE);
    let wants_edits = !edits::TEXTS.is_empty() && wants(edits::TITLE);
    let wants_scanner = cfg!(feature = "scanner") && wants("Rules at run time");
    if workloads.is_empty() && !wants_linear && !wants_edits && !wants_scanner {
        return Err("no workload of this build has such a name".into());
    }
    let library = Library::new(options.input_limit());

    if let Some(side) = options.repeat {
        let [workload] = &workloads[..] else {
            let titles: Vec<_> = workloads.iter().map(Workload::title).collect();
            return Err(format!("pick one of these with --only:\n{}", titles.join("\n")).into());
        };
        let entrant = Entrant::find(side, workload.language, workload.task);
        let entrant =
            entrant.ok_or(format!("{} has no such lexer in this build", workload.title()))?;
        let speed = measure::repeat(&entrant, &library.load(&workload.source)?)?;
        println!("{}: {speed:.0} MB/s", workload.title());
        return Ok(());
    }

    let mut rows = Vec::new();
    for workload in &workloads {
        let input = library.load(&workload.source)?;
        let row = check::equal_tokens(workload.language, &input)
            .and_then(|tokens| measure::race(workload, &input, tokens, options.rounds()));
        rows.push(row.map_err(|error| format!("{}: {error}", workload.title()))?);
    }
    if options.json {
        println!("{}", builds::to_json(&rows));
        return Ok(());
    }
    for &build in options.also.iter().filter(|_| !workloads.is_empty()) {
        builds::add_columns(build, options, &mut rows)?;
    }
    report::print(&rows);
    if wants_edits {
        edits::print(&library)?;
    }
    #[cfg(feature = "scanner")]
    if wants_scanner {
        scanner::print(&library, options.rounds())?;
    }
    if wants_linear {
        linear::print(options.is_quick())?;
    }
    if let Some(path) = &options.chart {
        std::fs::write(path, chart::draw(&rows))?;
    }
    Ok(())
}
