//! A lexer that is filling a buffer, and the loop that takes its items as an iterator would.

use super::super::engine::cold;
use super::super::runtime::cursor::Cursor;
use super::super::runtime::scan::Scan;
use super::builder::Builder;
use super::step::{entry_of, Buffered};

/// A lexer, its input, and the items that it has given so far.
pub struct Job<'i, L: Buffered> {
    pub lexer: L,
    pub whole: &'i [u8],
    /// The start of that input, to which sweeps keep.
    pub input: &'i [u8],
    pub builder: Builder<L::Token, L::Error>,
    /// Whether the lexer has said that it has no more.
    pub has_ended: bool,
    /// Whether the last sweep was given up because most items needed the lexer.
    pub is_call_bound: bool,
}

impl<L: Buffered> Job<'_, L> {
    /// Where the lexer stands, and in which condition.
    #[inline(always)]
    pub fn place(&mut self) -> (usize, usize) {
        let place = &self.lexer.cursor().place;
        (place.end, place.condition())
    }

    /// Whether any match in the input could come next, with nothing to note about it.
    #[inline(always)]
    pub fn is_free(&mut self) -> bool {
        self.lexer.is_over(self.whole) && self.has_nothing_to_note()
    }

    #[inline(always)]
    fn has_nothing_to_note(&mut self) -> bool {
        let has_orders = self.lexer.has_orders();
        let Cursor { place, reads, .. } = self.lexer.cursor();
        !has_orders & !place.is_hindered() & (place.line_shift == 0) & reads.is_empty()
    }

    /// Adds the lexer's items, up to the first that ends at `until` or later. If the match at its
    /// cursor is known, that is `found`.
    #[inline(never)]
    pub fn advance(&mut self, mut found: Option<Scan>, until: usize) {
        while let Some(item) = self.lexer.item_from(found.take()) {
            let is_error = item.is_err();
            let place = &self.lexer.cursor().place;
            let span = place.token();
            let is_usual = place.start != place.end
                && span.end < self.whole.len()
                && !(L::PLACES_ERRORS && is_error)
                && self.builder.is_ready_for(span.clone(), place);
            if !(is_usual && self.has_nothing_to_note()) {
                cold();
                self.prepare(is_error);
            }
            self.builder.put(span.clone(), item);
            if span.end >= until {
                return;
            }
        }
        self.has_ended = true;
    }

    /// It does not take the item, since each copy of a large token that was just written stalls the
    /// processor.
    #[inline(never)]
    fn prepare(&mut self, is_error: bool) {
        self.builder.prepare(entry_of(&mut self.lexer, is_error, self.whole.len()));
    }
}
