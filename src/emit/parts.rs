//! The optional parts of the templates. A lexer gets only those that it uses.

use crate::positions::Positions;
use crate::tables::{CutTables, LexerTables, TransitionTables};

/// Only this project's tests set this variable. Their lexers then call `crate::steps::count`.
const COUNT_STEPS: &str = "__LEXGEN_COUNT_STEPS";

/// The names of the parts to keep. A template marks a part with `#[cfg(not(without = "name"))]`,
/// and what stands in for it with `#[cfg(without = "name")]`.
#[derive(Clone, Debug, Default)]
pub struct Parts(Vec<&'static str>);

/// What the engine may rely on, and what is asked of it beyond running the tables.
#[derive(Clone, Copy, Debug)]
pub struct Needs {
    /// The standard library may be used.
    pub std: bool,
    /// `unsafe` may be used.
    pub unsafe_code: bool,
    /// Input may come from a reader or in chunks. It takes `std`.
    pub streams: bool,
    /// The token buffer is wanted. It takes `std`.
    pub buffer: bool,
    /// The lexer is to have no branches.
    pub tables_only: bool,
    /// How positions are reported.
    pub positions: Positions,
}

impl Parts {
    /// The parts of the engine that run these tables.
    pub fn of_engine(tables: &LexerTables, needs: Needs) -> Parts {
        let mut machines =
            tables.cuts.iter().flat_map(CutTables::machines).chain([&tables.machine]);
        let is_compact =
            machines.any(|m| matches!(m.transitions, TransitionTables::Compact { .. }));
        let has_trailing = tables.cuts.iter().any(|cut| !matches!(cut, CutTables::Whole));
        let has_dead_ends = tables.endless_count() > 0;
        let ruler = needs.positions.ruler(tables.is_text);
        let can_reject = tables.can_reject;
        Parts::default()
            .with("std", needs.std)
            .with("unsafe", needs.unsafe_code)
            .with("streams", needs.std && needs.streams)
            .with("text", tables.is_text)
            .with("bytes", !tables.is_text)
            .with("compact", is_compact)
            .with("dead-ends", has_dead_ends)
            .with("trailing", has_trailing)
            .with("give-back", has_trailing)
            .with("list", has_trailing || has_dead_ends || can_reject)
            .with("reject", can_reject)
            .with("guards", tables.guards.are_needed())
            .with("candidates", can_reject || tables.guards.are_needed())
            .with("groups", !tables.captures.is_empty())
            .with("tagged", tables.tagged().next().is_some())
            .with("branches", !needs.tables_only)
            .with("buffer", needs.buffer)
            .with("conditions", tables.condition_count > 1)
            .with("ruler", ruler.tab > 1 || ruler.any_newline)
            .with("bom", needs.positions.skips_bom)
            .with("steps", std::env::var_os(COUNT_STEPS).is_some())
    }

    /// Adds a part if it is wanted.
    pub fn with(mut self, name: &'static str, is_wanted: bool) -> Parts {
        self.0.extend(is_wanted.then_some(name));
        self
    }

    /// Whether a part is kept.
    pub fn has(&self, name: &str) -> bool {
        self.0.contains(&name)
    }
}
