//! The [`Workbench`]: which constructions run, and in what order, for each thing that it is asked.

mod combining;
mod questions;
mod settings;
mod stages;
mod writing;

pub use settings::Workbench;
