//! The engine: it finds the longest match in a table-driven automaton, and knows nothing of tokens.
//!
//! Three paths give the same answers, and each leaves to the next what it cannot decide. The branches
//! are the first states of the automaton as code, and are generated for each lexer. `walk` follows the
//! table. `careful` also remembers failed walks, and can wait for more input.

pub mod automaton;
#[cfg(not(without = "candidates"))]
pub mod candidates;
pub mod careful;
#[cfg(not(without = "dead-ends"))]
pub mod dead_ends;
#[cfg(not(without = "guards"))]
pub mod guards;
#[cfg(not(without = "lanes"))]
pub mod lanes;
#[cfg(not(without = "list"))]
pub mod list;
#[cfg(not(without = "lookup"))]
#[doc(hidden)]
pub mod lookup;
pub mod machine;
pub mod outcome;
#[cfg(not(without = "reject"))]
pub mod reject;
pub mod run;
#[cfg(test)]
pub mod steps;
pub mod tables;
#[cfg(not(without = "tagged"))]
pub mod tagged;
#[cfg(not(without = "trailing"))]
pub mod trailing;
pub mod vector;
pub mod walk;
#[cfg(not(without = "words"))]
pub mod words;

/// Tells the compiler to lay the calling branch out of the way.
#[cold]
#[inline(always)]
pub fn cold() {}
