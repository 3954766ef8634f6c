//! All that a scanner knows about its rules.

use std::ops::Range;

use super::modes::Action;
use crate::engine::tagged::UNSET;
use crate::fused::{FusedTables, Reports};
use crate::positions::Positions;
use crate::tables::LexerTables;

/// The most cells of the fused automaton, at two bytes each. A scanner that needs more does without.
const MAX_FUSED_CELLS: usize = 1 << 22;

pub struct Lexer {
    pub tables: LexerTables,
    pub positions: Positions,
    /// For each rule, unless none changes the mode.
    pub actions: Vec<Action>,
    pub fused: Option<FusedTables>,
}

impl Lexer {
    pub fn new(tables: LexerTables, positions: Positions, mut actions: Vec<Action>) -> Lexer {
        if actions.iter().all(|action| action.switches.is_empty()) {
            actions.clear();
        }
        Lexer { tables, positions, actions, fused: None }
    }

    /// Adds the table for bulk scanning, which knows no modes.
    pub fn with_lanes(self) -> Lexer {
        let fused = self
            .actions
            .is_empty()
            .then(|| FusedTables::new(&self.tables, MAX_FUSED_CELLS, Reports::Tentative));
        Lexer { fused: fused.flatten(), ..self }
    }

    /// Each group of a rule, with its bytes in `input` if it took part in this token.
    pub fn groups(
        &self,
        rule: usize,
        input: &[u8],
        token: Range<usize>,
    ) -> Vec<(&str, Option<Range<usize>>)> {
        let Some(place) = self.tables.captures_of.cells().get_optional(rule) else {
            return Vec::new();
        };
        let (captures, start) = (&self.tables.captures[place], token.start);
        let before = self.tables.view(self.positions).before(input, start);
        let registers = captures.tagged.view().walk(input, before, token);
        let spans = registers[1..]
            .chunks_exact(2)
            .map(|ends| (ends[1] != UNSET).then(|| start + ends[0]..start + ends[1]));
        captures.names.iter().map(String::as_str).zip(spans).collect()
    }
}
