//! The automata workbench, through its public API and its programs.

#![cfg(feature = "cli")]

mod commands;
#[cfg(unix)]
mod docs;
mod faults;
mod files;
mod limits;
mod naive;
mod properties;
mod specs;
mod steps;
mod support;
mod textbook;
