//! The constructions of an automata course, each with the steps that show its work.
//!
//! Thompson's construction, closures, subsets and minimization are the generator's own, from
//! `crate::automata`. The modules here give names to their states and tell what they did.

pub mod arden;
pub mod by_parts;
pub mod dead_states;
pub mod derivation;
pub mod derivatives;
pub mod equivalence;
pub mod from_grammar;
mod joints;
pub mod kleene;
pub mod lambda;
pub mod minimize;
pub mod operations;
mod pen;
pub mod powerset;
pub mod product;
pub mod run;
pub mod subsets;
pub mod thompson;
pub mod to_grammar;
pub mod words;
pub mod work;
