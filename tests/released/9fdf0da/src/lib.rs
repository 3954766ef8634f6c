//! Uses every public name of the release 9fdf0da, and opens files as that release wrote them.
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

fn is_plain<T: Clone + Debug + Send + Unpin>() {}

fn is_name<T: Copy + Debug + Eq + Send + Sync>() {}

fn is_error<T: std::error::Error + Send + Sync + 'static>() {}
