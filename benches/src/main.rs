//! Measures lexgen beside logos, flex and re2rust. `docs/speed.md` gives the method.

mod chart;
mod consumers;
mod contestants;
mod inputs;
mod measure;
mod report;
mod workloads;

use std::path::PathBuf;

use clap::Parser;

/// A token's kind, start and end. With no padding, it is copied alike for every lexer.
type Token = (usize, usize, usize);

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Measures lexgen beside logos, flex and re2rust, after checking that their tokens are equal.
#[derive(Parser)]
struct Options {
    /// More inputs: `.json`, `.c`, `.h` or `.rs` files.
    files: Vec<PathBuf>,
    /// Only the workloads whose name holds this text.
    #[arg(long)]
    only: Option<String>,
    /// How often each lexer has its turn.
    #[arg(long, default_value_t = 9, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// Draws the ratios as a bar chart in this SVG file.
    #[arg(long)]
    chart: Option<PathBuf>,
}

fn main() -> std::process::ExitCode {
    match run(&Options::parse()) {
        Ok(()) => std::process::ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            std::process::ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<()> {
    let is_wanted = |name: &str| options.only.as_ref().is_none_or(|part| name.contains(part));
    let mut workloads = workloads::all(&options.files)?;
    workloads.retain(|workload| is_wanted(&workload.name));
    workloads.iter().try_for_each(measure::check_tokens)?;
    eprintln!("All lexers give the same tokens on {} workloads.\n", workloads.len());

    report::print_heading();
    let mut rows = Vec::new();
    for workload in &workloads {
        let row = measure::race(workload, options.rounds)?;
        report::print_row(&row);
        rows.push(row);
    }
    report::print_means(&rows);
    if is_wanted("linear time") {
        report::print_growth(&workloads::rescanning());
    }
    if let Some(path) = &options.chart {
        std::fs::write(path, chart::draw(&rows))?;
    }
    Ok(())
}
