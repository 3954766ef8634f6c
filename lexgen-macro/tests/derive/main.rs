//! Derived lexers, as their users call them.

#![deny(warnings)]

mod ahead;
mod buffer;
mod callbacks;
mod cases;
mod context;
mod display;
mod editors;
mod errors;
mod first_match;
mod generic;
mod groups;
mod hygiene;
mod lazy;
mod like_logos;
mod modes;
mod morph;
mod patterns;
mod positions;
mod reading_ahead;
mod safety;
mod shapes;
mod streams;
mod support;
