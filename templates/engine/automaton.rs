//! The handle by which the run time reaches a lexer's tables and branches.

use super::outcome::{Found, Outcome};
use super::tables::Tables;
use super::walk;

/// In generated code the handle is empty and the tables are constants, which the compiler folds into
/// the engine.
pub trait Automaton: Copy {
    fn tables(&self) -> &Tables<'_>;

    /// The match at `start`, or one after it if those before are skipped. It is left unfinished if more
    /// input could change it, unless `is_complete` says that none will come.
    ///
    /// A generated lexer has its branches here.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, condition: usize, input: &[u8], start: usize, is_complete: bool) -> Found {
        if start >= input.len() {
            return Found { start, end: start, outcome: Outcome::END };
        }
        let tables = self.tables();
        walk::walk(tables, input, start, tables.start_point(condition, input, start), is_complete)
    }
}
