//! The engine: it finds the longest match in a table-driven automaton, and knows nothing of tokens.
//!
//! Two paths give the same answers. `quick` is a function of its arguments that handles the usual
//! token, and is inlined into `next`. `careful` handles every other case, a byte at a time.

#[cfg(not(without = "candidates"))]
pub mod candidates;
pub mod careful;
#[cfg(not(without = "dead-ends"))]
pub mod dead_ends;
#[cfg(not(without = "guards"))]
pub mod guards;
#[cfg(not(without = "list"))]
pub mod list;
#[cfg(not(without = "lookup"))]
#[doc(hidden)]
pub mod lookup;
pub mod machine;
pub mod quick;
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
#[cfg(not(without = "words"))]
pub mod words;

/// Tells the compiler to lay the calling branch out of the way.
#[cold]
#[inline(always)]
pub fn cold() {}
