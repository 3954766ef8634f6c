//! Uses every public name that the release f2e2a5c added to 9fdf0da, and opens files as it wrote
//! them.
//!
//! This crate also builds and passes in a checkout of that commit. If a change breaks it, mend the
//! change and not the crate.

#![cfg(test)]
#![deny(warnings)]

mod derived;
mod implied;
mod library;
mod spec;

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

fn is_plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}

fn is_name<T: Copy + Debug + Default + Eq + Send + Sync>() {}
