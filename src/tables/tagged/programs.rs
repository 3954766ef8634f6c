//! The programs of a tagged DFA, and the registers that they use.

use rustc_hash::FxHashMap;

use super::shrink::Leap;
use crate::automata::tagged::Edit;

#[derive(Default)]
pub struct Programs {
    pub code: Vec<u32>,
    slots: usize,
    places: FxHashMap<Leap, u32>,
    /// The register of each version of a slot but the first.
    spares: FxHashMap<(usize, u32), usize>,
}

impl Programs {
    pub fn new(slots: usize) -> Programs {
        Programs { slots, ..Programs::default() }
    }

    pub fn registers(&self) -> usize {
        1 + self.slots + self.spares.len()
    }

    /// The place of the program for a leap whose target is a row.
    pub fn add(&mut self, leap: Leap) -> u32 {
        if let Some(&place) = self.places.get(&leap) {
            return place;
        }
        let place = self.code.len() as u32;
        self.code.extend([leap.target as u32, leap.length, leap.edits.len() as u32]);
        for &(Edit { slot, version, from }, offset) in &leap.edits {
            let [source, addend] = from.map_or([0, offset], |from| [self.register(slot, from), 0]);
            let target = self.register(slot, version);
            self.code.extend([target, source, addend]);
        }
        self.places.insert(leap, place);
        place
    }

    fn register(&mut self, slot: usize, version: u32) -> u32 {
        let next = self.slots + self.spares.len();
        1 + if version == 0 { slot } else { *self.spares.entry((slot, version)).or_insert(next) }
            as u32
    }
}
