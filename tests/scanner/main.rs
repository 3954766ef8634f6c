//! Lexers from rules at run time, as a program meets them.
#![cfg(feature = "build")]

mod building;
mod faults;
mod like_fancy_regex;
mod models;
mod oracle;
mod random;
