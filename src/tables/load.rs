//! Hands tables to the engine in this process, as a generated file hands them to its own copy.

use super::cuts::CutTables;
use super::lexer::LexerTables;
use super::machine::MachineTables;
use super::transitions::TransitionTables;
use crate::engine::automaton::Automaton;
use crate::engine::machine::{Lookahead, Machine, Transitions};
use crate::engine::tables::Tables;
use crate::engine::tagged::Captures;
use crate::engine::trailing::Cut;
use crate::positions::Positions;
use crate::runtime::ruler::{Ruled, Ruler};

/// Tables that the engine can run.
#[derive(Clone, Copy)]
pub struct Loaded<'t> {
    tables: &'t Tables<'t>,
    ruler: Ruler,
}

impl Automaton for Loaded<'_> {
    fn tables(&self) -> &Tables<'_> {
        self.tables
    }
}

impl Ruled for Loaded<'_> {
    fn ruler(&self) -> Ruler {
        self.ruler
    }
}

impl<'t> Loaded<'t> {
    pub fn new(tables: &'t Tables<'t>, positions: Positions) -> Self {
        Loaded { tables, ruler: positions.ruler(tables.is_text) }
    }
}

impl LexerTables {
    /// Calls `user` with an automaton that runs these tables.
    pub fn load<T>(&self, positions: Positions, user: impl FnOnce(Loaded<'_>) -> T) -> T {
        let names = self.captures.iter().map(|own| own.names.iter().map(String::as_str).collect());
        let names: Vec<Vec<_>> = names.collect();
        let captures = self.captures.iter().zip(&names);
        let captures: Vec<_> =
            captures.map(|(own, names)| Captures { names, tagged: own.tagged.view() }).collect();
        let tables =
            Tables { cuts: &self.cut_views(), captures: &captures, ..self.view(positions) };
        user(Loaded::new(&tables, positions))
    }

    /// The engine's view of all but the cuts and the groups, which the table walk does not need.
    pub fn view(&self, positions: Positions) -> Tables<'_> {
        Tables {
            machine: machine(&self.machine),
            first_open: self.first_open,
            outcomes: self.outcomes.cells(),
            overshoots: self.overshoots.cells(),
            endless: self.endless.cells(),
            cuts: &[],
            candidates: self.candidates.view(),
            guards: self.guards.view(),
            captures_of: self.captures_of.cells(),
            captures: &[],
            rule_outcomes: self.rule_outcomes.cells(),
            is_text: self.is_text,
            long_errors: self.long_errors,
            stand_in: self.stand_in,
            skips_bom: positions.skips_bom,
        }
    }

    /// The engine's view of the cuts.
    pub fn cut_views(&self) -> Vec<Cut<'_>> {
        self.cuts.iter().map(cut).collect()
    }
}

fn cut(cut: &CutTables) -> Cut<'_> {
    match cut {
        CutTables::Whole => Cut::Whole,
        CutTables::Head(length) => Cut::Head(*length),
        CutTables::Tail(length) => Cut::Tail(*length),
        CutTables::Preferred(tagged) => Cut::Preferred(tagged.view()),
        CutTables::Search { head, tail } => {
            Cut::Search { head: machine(head), tail: machine(tail) }
        }
    }
}

fn machine(machine: &MachineTables) -> Machine<'_> {
    Machine {
        transitions: match &machine.transitions {
            TransitionTables::Dense { column_start, target } => {
                Transitions::Dense { column_start, target: target.cells() }
            }
            TransitionTables::Compact { column, row_start, fallback, owner, target } => {
                Transitions::Compact {
                    column,
                    row_start: row_start.cells(),
                    fallback: fallback.cells(),
                    owner: owner.cells(),
                    target: target.cells(),
                }
            }
        },
        starts: machine.starts.cells(),
        looks_behind: machine.looks_behind,
        accepts: machine.accepts.cells(),
        lookahead: machine.lookahead.as_ref().map(|lookahead| Lookahead {
            one_byte_ago: lookahead.one_byte_ago.cells(),
            at_end: lookahead.at_end.cells(),
        }),
    }
}
