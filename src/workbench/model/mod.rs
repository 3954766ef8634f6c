//! What the workbench works on: automata and grammars, and the symbols and names in them.

pub mod automaton;
pub mod columns;
pub mod dfa;
pub mod grammar;
pub mod names;
pub mod spec;
pub mod symbols;
