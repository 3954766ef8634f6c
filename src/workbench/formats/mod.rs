//! Reads and writes automata, grammars and regexes as text.

pub mod alphabet;
mod cursor;
pub mod diagram;
mod draft;
pub mod equations;
pub mod gr;
pub mod jff;
pub mod json;
pub mod kind;
mod label;
pub mod markdown;
pub mod nfa;
pub mod page;
pub mod reading;
pub mod regex;
pub mod spec;
pub mod spreadsheet;
pub mod table;
mod tex;
pub mod xml;
