//! What the workbench works on: automata and grammars, and the symbols and names in them.

pub mod alphabet;
pub mod automaton;
pub mod columns;
pub mod dfa;
pub mod form;
pub mod grammar;
pub mod names;
pub mod spec;
pub mod symbols;
