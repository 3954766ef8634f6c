//! The byte classes of the fused automaton, which knows more about a byte than the DFA does.

use rustc_hash::FxHashMap;

use crate::engine::machine::kind_of;
use crate::tables::LexerTables;

/// The class of each byte, and a byte of each class.
pub fn find(tables: &LexerTables) -> ([usize; 256], Vec<u8>) {
    let guards = tables.guards.view();
    let is_guarded = |&rule: &usize| guards.admit(rule, &[], false).is_none();
    let guarded: Vec<_> = (0..tables.numbering().rules).filter(is_guarded).collect();
    let (mut classes, mut bytes) = (FxHashMap::default(), Vec::new());
    let class_of = std::array::from_fn(|byte| {
        let byte = byte as u8;
        let key = (
            tables.dfa.class_of[usize::from(byte)],
            tables.is_text.then_some(byte.leading_ones()),
            tables.machine.looks_behind.then_some(kind_of(Some(byte))),
            Vec::from_iter(guarded.iter().map(|&rule| guards.admit(rule, &[byte], false))),
        );
        *classes.entry(key).or_insert_with(|| {
            bytes.push(byte);
            bytes.len() - 1
        })
    });
    (class_of, bytes)
}
