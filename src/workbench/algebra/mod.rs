//! Regexes as terms of an algebra, for the constructions that calculate with them.

mod inclusion;
mod simplify;
mod terms;

pub use terms::{Term, TermId, Terms};
