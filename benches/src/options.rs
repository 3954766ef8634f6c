//! The command line.

use std::path::PathBuf;

use clap::{Parser, ValueEnum};

use crate::entrant::Side;

/// Measures lexgen beside logos, after checking that their tokens are equal.
#[derive(Parser)]
pub struct Options {
    /// More inputs: `.json`, `.c`, `.h` or `.rs` files.
    pub files: Vec<PathBuf>,
    /// Only the workloads whose group or name holds this text, in any case. Given again, it narrows
    /// them further.
    #[arg(long, value_name = "TEXT")]
    pub only: Vec<String>,
    /// How often each lexer has its turn [default: 21, or 7 when quick].
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub rounds: Option<u32>,
    /// Fewer rounds, on at most a megabyte of each input. A debug build is always quick.
    #[arg(long)]
    pub quick: bool,
    /// Builds the lexers in these ways too, and adds columns for each.
    #[arg(long, value_name = "BUILD", value_delimiter = ',')]
    pub also: Vec<Build>,
    /// Runs only this lexer, on one workload and for two seconds, for a profiler.
    #[arg(long = "loop", value_name = "LEXER", conflicts_with_all = ["also", "chart"])]
    pub repeat: Option<Side>,
    /// Measures sizes instead of speeds.
    #[cfg(feature = "languages")]
    #[arg(long, exclusive = true)]
    pub sizes: bool,
    /// Draws the ratios of the habits as a bar chart in this SVG file.
    #[arg(long, value_name = "FILE")]
    pub chart: Option<PathBuf>,
    /// Prints only lexgen's ratios, for `--also` to read.
    #[arg(long, hide = true)]
    pub json: bool,
}

/// Another way to build both logos's lexers and lexgen's.
#[derive(Clone, Copy, ValueEnum)]
pub enum Build {
    /// Link-time optimization, and one codegen unit.
    Lto,
    /// The feature `forbid_unsafe`.
    Safe,
    /// No optimization.
    Debug,
}

impl Options {
    pub fn wants(&self, title: &str) -> bool {
        self.only.iter().all(|part| title.to_lowercase().contains(&part.to_lowercase()))
    }

    pub fn is_quick(&self) -> bool {
        self.quick || cfg!(debug_assertions)
    }

    pub fn rounds(&self) -> u32 {
        self.rounds.unwrap_or(if self.is_quick() { 7 } else { 21 })
    }

    /// In bytes.
    pub fn input_limit(&self) -> usize {
        if self.is_quick() {
            1 << 20
        } else {
            usize::MAX
        }
    }
}
