//! The named groups of a match.

use super::super::automaton::Dfa;
use super::super::engine::automaton::Automaton;
use super::super::runtime::text::Text;
use super::super::Input;
use super::lexer::{Lexer, Rules, Span};

impl<'s, T: Rules<'s>> Lexer<'s, T> {
    /// The text of the group `(?<name>…)`, if the rule of the current item has one that took part.
    #[cfg(not(without = "group"))]
    #[inline]
    pub fn group(&self, name: &str) -> Option<&'s Input> {
        let groups = &self.cursor.place.groups;
        groups.text(groups.number(Dfa.tables(), name)?, self.source, self.origin as i64)
    }

    /// The bytes of the input that such a group covers.
    #[cfg(not(without = "group_span"))]
    #[inline]
    pub fn group_span(&self, name: &str) -> Option<Span> {
        #[cfg(not(without = "buffer"))]
        self.cursor.reads.note_place();
        let groups = &self.cursor.place.groups;
        groups.span(groups.number(Dfa.tables(), name)?, 0)
    }
}

// The rule of a match that has groups calls this first.
#[inline(always)]
#[doc(hidden)]
pub fn capture<'s, T: Rules<'s>>(lexer: &mut Lexer<'s, T>, rule: usize) {
    let (place, input) = (&mut lexer.cursor.place, lexer.source.raw());
    place.groups.find(Dfa.tables(), rule, input, place.start..place.end, lexer.origin as i64);
}
