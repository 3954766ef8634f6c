//! The front end for `.l` files: from their text to a [`Spec`](model::Spec) and a rule set.

pub mod model;
pub mod options;
