//! How symbols, regexes and tables are written for a reader.

pub mod captions;
pub mod grid;
pub mod labels;
pub mod regex;
pub mod steps;
