//! The named groups of a match, for actions and for the program that takes the tokens.

use core::ops::Range;

use super::automaton::Dfa;
use super::engine::automaton::Automaton;
use super::handle::Handle;
use super::input::Input;
use super::lexer::Lexer;
use super::source::Source;

impl<'text, T, X, E> Handle<'_, 'text, T, X, E> {
    /// The text of the group `(?<name>…)`, if the rule of the match has one that took part.
    #[inline]
    pub fn group(&self, name: &str) -> Option<&'text Input> {
        let groups = &self.cursor.place.groups;
        groups.text(groups.number(Dfa.tables(), name)?, self.input, self.origin)
    }

    /// The bytes of the input that such a group covers.
    #[inline]
    pub fn group_span(&self, name: &str) -> Option<Range<usize>> {
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_place();
        let groups = &self.cursor.place.groups;
        groups.span(groups.number(Dfa.tables(), name)?, 0)
    }
}

impl<A, S: Source, T, X, E> Lexer<A, S, T, X, E> {
    /// The text of the group `(?<name>…)`, if the rule of the last item has one that took part.
    #[inline]
    pub fn group(&self, name: &str) -> Option<&Input> {
        let groups = &self.cursor.place.groups;
        groups.text(groups.number(Dfa.tables(), name)?, self.source.text(), self.source.origin())
    }

    /// The bytes of the input that such a group covers.
    #[inline]
    pub fn group_span(&self, name: &str) -> Option<Range<usize>> {
        let groups = &self.cursor.place.groups;
        groups.span(groups.number(Dfa.tables(), name)?, 0)
    }
}
