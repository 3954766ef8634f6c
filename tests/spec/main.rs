//! Specs and the `lexgen` program, as a user meets them.
#![cfg(feature = "cli")]

mod behaviour;
mod builder;
mod commands;
#[path = "../common/mod.rs"]
mod common;
mod diagnostics;
mod encodings;
mod groups;
mod includes;
mod like_flex;
mod limits;
mod mutations;
mod output;
mod positions;
mod support;
