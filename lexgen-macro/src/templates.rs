//! Compiles the shell with all its parts, so that it is formatted and linted like other code.
//! What is here stands in for the rest of a generated module.

#![allow(dead_code, unused_imports, reason = "only generated lexers call it")]

#[allow(clippy::all, reason = "it is linted in its own crate")]
#[path = "../../templates/engine/mod.rs"]
mod engine;
#[path = "../templates/shell/mod.rs"]
mod shell;

type Input = str;

#[derive(Clone, Copy)]
pub enum Mode {
    Initial,
}

const MODES: [Mode; 1] = [Mode::Initial];

mod automaton {
    use super::engine::lanes::LaneCache;
    use super::engine::tables::{Automaton, Tables};

    #[derive(Clone, Copy)]
    pub struct Dfa;

    impl Automaton for Dfa {
        fn tables(&self) -> &Tables<'_> {
            unreachable!("this shell is never run")
        }

        fn lane_cache(&self) -> &LaneCache {
            unreachable!("this shell is never run")
        }
    }
}
