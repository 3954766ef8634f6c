//! The engine: it finds the longest match in a table-driven automaton, and knows nothing of tokens.
//!
//! Three paths give the same answers. `careful` handles every case, a byte at a time. `quick`
//! handles the usual token, and skips runs 16 bytes at a time. `lanes` finds the tokens of a whole
//! block with no branch, for input on which branches cannot be predicted. `scanner` picks among
//! them. On long input it takes its tokens from a `batch`, which the lanes or a `sweep` of the quick
//! path have filled.

pub mod access;
#[cfg(not(without = "std"))]
mod batch;
#[cfg(not(without = "std"))]
mod block;
pub mod careful;
#[cfg(not(without = "dead-ends"))]
mod dead_ends;
#[cfg(not(without = "std"))]
pub mod lanes;
#[cfg(not(without = "list"))]
pub mod list;
pub mod machine;
#[cfg(not(without = "std"))]
mod pace;
pub mod position;
#[cfg(not(without = "queue"))]
pub mod queue;
pub mod quick;
#[cfg(not(without = "reject"))]
pub mod reject;
pub mod run;
pub mod scanner;
#[cfg(test)]
pub mod steps;
#[cfg(not(without = "streams"))]
pub mod stream;
#[cfg(not(without = "std"))]
mod sweep;
pub mod tables;
pub mod text;
#[cfg(not(without = "trailing"))]
pub mod trailing;
pub mod vector;
