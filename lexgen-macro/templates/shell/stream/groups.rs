//! The named groups of a stream's current item.

use super::super::super::automaton::Dfa;
use super::super::super::engine::automaton::Automaton;
use super::super::super::Input;
use super::super::lexer::{Rules, Span};
use super::lexer::Stream;

impl<R, T: Rules<'static>> Stream<R, T> {
    /// The text of the group `(?<name>…)`, if the rule of the current item has one that took part.
    #[cfg(not(without = "group"))]
    #[inline]
    pub fn group(&self, name: &str) -> Option<&Input> {
        let groups = &self.cursor.place.groups;
        groups.text(groups.number(Dfa.tables(), name)?, self.window.text(), self.window.origin())
    }

    /// The bytes of the input that such a group covers.
    #[cfg(not(without = "group_span"))]
    #[inline]
    pub fn group_span(&self, name: &str) -> Option<Span> {
        let groups = &self.cursor.place.groups;
        groups.span(groups.number(Dfa.tables(), name)?, 0)
    }
}
