//! The automata workbench, through its public API and its programs.

#![cfg(feature = "cli")]

mod assignments;
mod combining;
mod commands;
#[path = "../common/mod.rs"]
mod common;
#[cfg(unix)]
mod docs;
mod exercises;
mod faults;
mod files;
mod grading;
mod jflap;
mod limits;
mod naive;
mod properties;
mod runs;
mod specs;
mod steps;
mod support;
mod tables;
mod textbook;
mod wording;
mod writing;
