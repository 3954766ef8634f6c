//! Look-aheads whose class has characters of several bytes.
//!
//! In the automaton each would need a copy of its class, of hundreds of states, for every keyword.
//! So such a rule accepts as if it had none, and its *guard* then tests the next character.

use super::machine::Cells;

pub struct Guards<'t> {
    /// For each rule, where its list starts and where it ends in `bounds`. Most are empty.
    pub lists: Cells<'t>,
    /// The code points at which each class starts and stops by turns.
    pub bounds: Cells<'t>,
}

impl Guards<'_> {
    /// Whether a match of `rule` may stand before `rest`, or `None` if more of that could change it.
    pub fn admit(&self, rule: usize, rest: &[u8], is_complete: bool) -> Option<bool> {
        let (first, mut high) = (self.lists.get(2 * rule), self.lists.get(2 * rule + 1));
        if first == high {
            return Some(true);
        }
        let bytes = &rest[..rest.len().min(4)];
        let Some(next) = bytes.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next())
        else {
            let is_invalid = core::str::from_utf8(bytes).is_err_and(|e| e.error_len().is_some());
            return (is_complete || is_invalid).then_some(true);
        };
        let mut low = first;
        while low < high {
            let middle = low + (high - low) / 2;
            if self.bounds.get(middle) <= next as usize {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Some((low - first) % 2 == 0)
    }
}
