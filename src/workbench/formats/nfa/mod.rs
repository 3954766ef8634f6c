//! The `.nfa` format: the number of states, the start, the accepting states, and a line for each
//! state with its number or name, its number of transitions, and a symbol and a target for each.

mod read;
mod write;

pub use read::read;
