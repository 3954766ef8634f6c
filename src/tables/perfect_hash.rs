//! A perfect hash of keywords, by hashing to buckets and moving each until it fits.

use std::cmp::Reverse;

use crate::engine::words::{Hash, Key};

/// How many pairs of factors are tried for one size of the table.
const TRIES: usize = 400;

/// How often the table is doubled before the search is given up.
const DOUBLINGS: u32 = 3;

#[derive(Default)]
pub struct Layout {
    pub hash: Hash,
    /// For each bucket, the bits to flip in its slots.
    pub moves: Vec<usize>,
    pub slots: Vec<Option<Key>>,
}

/// A layout for distinct keys, if there are any and one is found. The factors come from a fixed
/// sequence, so it is the same each time. It has one bucket if that takes no more than `sparse_bits`
/// bits of slots.
pub fn find(keys: &[Key], sparse_bits: u32) -> Option<Layout> {
    if keys.is_empty() {
        return None;
    }
    let least_bits = (keys.len() + keys.len() / 4).next_power_of_two().ilog2().max(1);
    let mut factor = 1_u64;
    let mut next_factor = move || {
        factor = (factor ^ factor >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_add(1);
        factor | 1
    };
    // With one bucket a lookup waits for one load less, but the table must be sparse.
    let sparse = (least_bits..=sparse_bits).filter(|bits| keys.len().pow(2) <= 12 << bits);
    let dense = (least_bits..=least_bits + DOUBLINGS).map(|bits| (bits - 1, bits));
    sparse.map(|bits| (0, bits)).chain(dense).find_map(|(bucket_bits, slot_bits)| {
        (0..TRIES).find_map(|_| {
            lay_out(keys, Hash { factors: [next_factor(), next_factor()], bucket_bits, slot_bits })
        })
    })
}

fn lay_out(keys: &[Key], hash: Hash) -> Option<Layout> {
    let mut buckets = vec![Vec::new(); 1 << hash.bucket_bits];
    for &key in keys {
        let (bucket, slot) = hash.of(key);
        if buckets[bucket].iter().any(|&(other, _)| other == slot) {
            return None;
        }
        buckets[bucket].push((slot, key));
    }
    let mut order: Vec<_> = (0..buckets.len()).collect();
    order.sort_by_key(|&bucket| Reverse(buckets[bucket].len()));

    let (mut moves, mut slots) = (vec![0; buckets.len()], vec![None; 1 << hash.slot_bits]);
    for bucket in order {
        let fits =
            |flips: &usize| buckets[bucket].iter().all(|(slot, _)| slots[slot ^ flips].is_none());
        moves[bucket] = (0..slots.len()).find(fits)?;
        buckets[bucket].iter().for_each(|&(slot, key)| slots[slot ^ moves[bucket]] = Some(key));
    }
    Some(Layout { hash, moves, slots })
}
