//! Compiles the shell with all its parts, so that it is formatted and linted like other code.
//! What is here stands in for the rest of a generated module.

#![allow(dead_code, unused_imports, reason = "only generated lexers call it")]

#[allow(clippy::all, reason = "it is linted in its own crate")]
#[path = "../../templates/buffer/mod.rs"]
mod buffer;
#[allow(clippy::all, reason = "it is linted in its own crate")]
#[path = "../../templates/engine/mod.rs"]
mod engine;
#[allow(clippy::all, reason = "it is linted in its own crate")]
#[path = "../../templates/runtime/mod.rs"]
mod runtime;
#[path = "../templates/shell/mod.rs"]
mod shell;
#[path = "../templates/traits.rs"]
mod traits;

type Input = str;

#[derive(Clone, Copy)]
pub enum Mode {
    Initial,
}

const MODES: [Mode; 1] = [Mode::Initial];

mod sizes {
    pub const CONDITION_BITS: usize = 1;
    pub const SLOTS: usize = 2;
    pub const REGISTERS: usize = 3;
}

mod automaton {
    use super::buffer::bitmaps::Bitmaps;
    use super::buffer::Swept;
    use super::engine::automaton::Automaton;
    use super::engine::lanes::Fused;
    use super::engine::tables::Tables;
    use super::runtime::ruler::{Ruled, Ruler};

    #[derive(Clone, Copy)]
    pub struct Dfa;

    impl Automaton for Dfa {
        fn tables(&self) -> &Tables<'_> {
            unreachable!("this shell is never run")
        }
    }

    impl Swept for Dfa {
        fn bitmaps(&self) -> &Bitmaps<'_> {
            unreachable!("this shell is never run")
        }

        fn fused(&self) -> Option<&Fused<'_>> {
            unreachable!("this shell is never run")
        }
    }

    impl Ruled for Dfa {
        fn ruler(&self) -> Ruler {
            unreachable!("this shell is never run")
        }
    }
}
