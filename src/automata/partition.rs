//! A partition of states whose blocks can be split in time proportional to the part that leaves.

use rustc_hash::FxHashMap;

use super::dfa::Dfa;
use super::StateId;

/// For each state, its block when states are told apart only by what they accept. The dead state is
/// in block 0.
pub fn by_accepts(dfa: &Dfa) -> Vec<usize> {
    number_distinct(&dfa.accepts)
}

/// Numbers the keys from 0 in order of first appearance, equal keys alike.
pub fn number_distinct<K: Eq + std::hash::Hash>(keys: impl IntoIterator<Item = K>) -> Vec<usize> {
    let mut numbers = FxHashMap::default();
    let number = |key| {
        let next = numbers.len();
        *numbers.entry(key).or_insert(next)
    };
    keys.into_iter().map(number).collect()
}

/// The states lie in one array, block after block. Marked states gather at their block's front.
pub struct Partition {
    states: Vec<StateId>,
    place_of: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Block>,
    touched: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Block {
    start: usize,
    marked_end: usize,
    end: usize,
}

impl Partition {
    /// The partition with these block numbers, which must have no gaps.
    pub fn new(block_of: Vec<usize>) -> Partition {
        let mut states: Vec<_> = (0..block_of.len()).map(StateId::new).collect();
        states.sort_by_key(|state| block_of[state.index()]);
        let mut place_of = vec![0; states.len()];
        let mut blocks: Vec<Block> = Vec::new();
        for (place, state) in states.iter().enumerate() {
            place_of[state.index()] = place;
            match blocks.get_mut(block_of[state.index()]) {
                Some(block) => block.end += 1,
                None => blocks.push(Block { start: place, marked_end: place, end: place + 1 }),
            }
        }
        Partition { states, place_of, block_of, blocks, touched: Vec::new() }
    }

    pub fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub fn block_of(&self) -> &[usize] {
        &self.block_of
    }

    pub fn members(&self, block: usize) -> &[StateId] {
        &self.states[self.blocks[block].start..self.blocks[block].end]
    }

    /// Marks a state that is not marked yet.
    pub fn mark(&mut self, state: StateId) {
        let index = self.block_of[state.index()];
        let block = &mut self.blocks[index];
        if block.end - block.start == 1 {
            return;
        }
        if block.marked_end == block.start {
            self.touched.push(index);
        }
        let (from, to) = (self.place_of[state.index()], block.marked_end);
        block.marked_end += 1;
        self.states.swap(from, to);
        self.place_of[self.states[from].index()] = from;
        self.place_of[state.index()] = to;
    }

    /// Moves the marked states of one partly marked block to a new block, and returns the numbers
    /// of the old and the new. `None` means that no marks are left.
    pub fn split_next(&mut self) -> Option<(usize, usize)> {
        while let Some(old) = self.touched.pop() {
            let Block { start, marked_end, end } = self.blocks[old];
            if marked_end == end {
                self.blocks[old].marked_end = start;
                continue;
            }
            let new = self.blocks.len();
            self.blocks[old].start = marked_end;
            self.blocks.push(Block { start, marked_end: start, end: marked_end });
            for state in &self.states[start..marked_end] {
                self.block_of[state.index()] = new;
            }
            return Some((old, new));
        }
        None
    }
}
