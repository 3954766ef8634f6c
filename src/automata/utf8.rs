//! The automaton that reads one character of a class as UTF-8 bytes.
//!
//! It is a trie of the class's byte sequences in which equal subtrees are built once, so that
//! suffixes are shared as well as prefixes.

use regex_syntax::hir::ClassUnicode;
use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};
use rustc_hash::FxHashMap;

use super::nfa::{Move, Nfa};
use super::StateId;

/// The moves on a character's first byte. The states for its other bytes are added to `nfa`.
pub fn moves(nfa: &mut Nfa, class: &ClassUnicode, end: StateId) -> Vec<Move> {
    let sequences: Vec<_> =
        class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end())).collect();
    Trie { nfa, end, built: FxHashMap::default() }.moves(&sequences, 0)
}

struct Trie<'n> {
    nfa: &'n mut Nfa,
    end: StateId,
    built: FxHashMap<Vec<Move>, StateId>,
}

impl Trie<'_> {
    /// The moves on byte number `depth` of sorted sequences that agree before it. Their ranges at
    /// that byte are either equal or disjoint, and equal ones are neighbours.
    fn moves(&mut self, sequences: &[Utf8Sequence], depth: usize) -> Vec<Move> {
        sequences
            .chunk_by(|a, b| a.as_slice()[depth] == b.as_slice()[depth])
            .map(|group| {
                let range = group[0].as_slice()[depth];
                let is_last = group[0].len() == depth + 1;
                let target = if is_last { self.end } else { self.state(group, depth + 1) };
                Move { first: range.start.into(), last: range.end.into(), target }
            })
            .collect()
    }

    fn state(&mut self, sequences: &[Utf8Sequence], depth: usize) -> StateId {
        let moves = self.moves(sequences, depth);
        *self.built.entry(moves).or_insert_with_key(|moves| {
            let state = self.nfa.add_state();
            self.nfa[state].moves.clone_from(moves);
            state
        })
    }
}
