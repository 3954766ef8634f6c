#[cfg(feature = "build")]
mod linear;

use crate::engine::access;
use crate::engine::vector::{self, portable, ByteRange};

fn choices(seed: u64) -> Vec<u8> {
    let mut choices = vec![0; 64];
    fastrand::Rng::with_seed(seed).fill(&mut choices);
    choices
}

#[test]
fn every_stage_and_path_agrees_with_the_naive_matcher() {
    (0..250).for_each(|seed| super::check_against_naive(&choices(seed)));
}

#[test]
fn deeply_nested_repeats_agree_too() {
    super::check_against_naive(b"\x04)\xFF\xFF\xFF\xFF\xFF\xFF\xFF");
}

#[test]
fn fast_paths_agree_with_the_plain_one_on_long_input() {
    (0..40).for_each(|seed| super::check_long_input(&choices(seed)));
}

#[test]
fn vector_tests_agree_with_their_safe_twins() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..5000 {
        let bounds: Vec<_> = (0..rng.usize(1..5)).map(|_| (rng.u8(..), rng.u8(..))).collect();
        let ranges: Vec<_> =
            bounds.iter().map(|&(first, last)| ByteRange::new(first, last)).collect();
        let chunk: [u8; 16] = std::array::from_fn(|_| rng.u8(..));
        let is_member = |byte: u8| {
            bounds.iter().any(|&(first, last)| byte.wrapping_sub(first) <= last.wrapping_sub(first))
        };
        let from = rng.usize(..chunk.len());
        let expected = chunk[from..].iter().position(|&byte| !is_member(byte));
        assert_eq!(portable::first_outside(chunk, from, &ranges), expected);
        assert_eq!(vector::first_outside(chunk, from, &ranges), expected);

        let bytes: [u8; 64] = std::array::from_fn(|_| if rng.bool() { 0 } else { rng.u8(..) });
        let expected = (0..64).filter(|&at| bytes[at] != 0).fold(0, |bits, at| bits | 1 << at);
        assert_eq!(portable::nonzero(&bytes), expected);
        assert_eq!(vector::nonzero(&bytes), expected);
    }
}

#[test]
fn unchecked_access_agrees_with_its_safe_twin() {
    use access::{checked, unchecked};
    let items: Vec<u16> = (100..120).collect();
    for index in 0..=items.len() - 8 {
        assert_eq!(unchecked::item(&items, index), checked::item(&items, index));
        assert_eq!(unchecked::array::<_, 8>(&items, index), checked::array(&items, index));
        let (mut fast, mut safe) = (items.clone(), items.clone());
        unchecked::store(&mut fast, index, [7; 8]);
        checked::store(&mut safe, index, [7; 8]);
        *unchecked::item_mut(&mut fast, index) += 1;
        *checked::item_mut(&mut safe, index) += 1;
        assert_eq!(fast, safe);
    }
    assert_eq!(unchecked::substring("añb€", 1, 4), checked::substring("añb€", 1, 4));
}
