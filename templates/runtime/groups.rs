//! The named groups of the last match.

use core::ops::Range;

use super::super::engine::tables::Tables;
use super::super::engine::tagged::UNSET;
use super::super::sizes::SLOTS;
use super::text::Text;

/// An `origin` is the offset in the whole input of the text in view, which may move.
#[derive(Clone)]
pub struct Groups {
    /// The place of the rule in [`Tables::captures`], if it has groups.
    owner: Option<usize>,
    /// The offset of the match in the whole input. The slots count from there.
    base: i64,
    slots: [usize; SLOTS],
}

impl Default for Groups {
    #[inline(always)]
    fn default() -> Groups {
        Groups { owner: None, base: 0, slots: [UNSET; SLOTS] }
    }
}

impl Groups {
    /// Finds the groups of the match that was just made, if its rule has any.
    #[inline]
    pub fn find(
        &mut self,
        tables: &Tables<'_>,
        rule: usize,
        input: &[u8],
        token: Range<usize>,
        origin: i64,
    ) {
        let Some(owner) = tables.captures_of.get_optional(rule) else { return };
        let before = tables.before(input, token.start);
        (self.owner, self.base) = (Some(owner), origin + token.start as i64);
        let registers = tables.captures[owner].tagged.walk(input, before, token);
        self.slots.copy_from_slice(&registers[1..=SLOTS]);
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.owner = None;
    }

    /// The names of the rule's groups, in the order of their numbers.
    #[inline(always)]
    pub fn names<'t>(&self, tables: &Tables<'t>) -> &'t [&'t str] {
        self.owner.map_or(&[], |owner| tables.captures[owner].names)
    }

    #[inline(always)]
    pub fn number(&self, tables: &Tables<'_>, name: &str) -> Option<usize> {
        self.names(tables).iter().position(|&known| known == name)
    }

    /// The bytes of a group, counted from `origin`, if it took part.
    #[inline(always)]
    pub fn span(&self, number: usize, origin: i64) -> Option<Range<usize>> {
        let (start, end) = (self.slots[2 * number], self.slots[2 * number + 1]);
        // Text that is put back at the very start has no place in the input.
        let offset = |slot: usize| (self.base - origin + slot as i64).max(0) as usize;
        (end != UNSET).then(|| offset(start)..offset(end))
    }

    /// The text of a group, if it took part and is still in view.
    #[inline(always)]
    pub fn text<'i, T: Text + ?Sized>(
        &self,
        number: usize,
        input: &'i T,
        origin: i64,
    ) -> Option<&'i T> {
        let span = self.span(number, origin)?;
        let is_in_view = self.base - origin + self.slots[2 * number] as i64 >= 0;
        (is_in_view && input.is_boundary(span.start) && input.is_boundary(span.end))
            .then(|| input.part(span))
    }
}
