//! Writes the branches, and the tables that only they use.

mod arms;
mod code;
mod data;
mod exits;

use self::code::Code;
use self::data::Data;
use super::writer::Writer;
use crate::branches::Branches;
use crate::tables::LexerTables;

const IMPORTS: &str = "\
use super::automaton::TABLES;
use super::engine::cold;
use super::engine::machine::{Cells, Point};
use super::engine::outcome::{Found, Numbering, Outcome};
use super::engine::run::{Run, Seen};
use super::engine::walk::{back_up, hand_over};";

const HEAD: &str = "\
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn find(condition: usize, input: &[u8], mut start: usize, is_complete: bool) -> Found {";

/// Writes the body of the module `branches`, which stands beside `automaton`.
pub fn write(out: &mut Writer, branches: &Branches, tables: &LexerTables) {
    out.line(
        "//! The first states of the DFA as code. They hand over to its table where they end.\n",
    );
    out.line(IMPORTS);
    if !branches.words.is_empty() {
        out.line("use super::engine::words::{Hash, Words};");
    }
    let rules = tables.numbering().rules;
    out.line(format!("\nconst RULES: Numbering = Numbering {{ rules: {rules} }};\n"));
    let mut code = Code { nest: &branches.nest, tables, data: Data::default() };
    out.block(HEAD, "}", |out| out.block("'token: loop {", "}", |out| code.write_token(out)));
    code.data.write(out, &branches.words);
}
