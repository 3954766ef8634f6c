#[cfg(feature = "build")]
mod branches;
mod groups;
#[cfg(feature = "build")]
mod lanes;
#[cfg(feature = "build")]
mod linear;

use crate::engine::vector::{self, portable, ByteRange};

/// How many seeds a test tries. Set `LEXGEN_ROUNDS` for a longer search.
fn rounds(usual: u64) -> u64 {
    std::env::var("LEXGEN_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}

fn choices(seed: u64) -> Vec<u8> {
    let mut choices = vec![0; 64];
    fastrand::Rng::with_seed(seed).fill(&mut choices);
    choices
}

#[test]
fn every_stage_and_path_agrees_with_the_naive_matcher() {
    (0..rounds(250)).for_each(|seed| super::check_against_naive(&choices(seed)));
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
        let expected = chunk.iter().position(|&byte| !is_member(byte));
        assert_eq!(portable::outside(&chunk, &ranges).first(), expected);
        assert_eq!(vector::outside(&chunk, &ranges).first(), expected);

        let count = rng.usize(..16);
        let expected = chunk[count..].iter().position(|&byte| !is_member(byte));
        assert_eq!(portable::outside(&chunk, &ranges).after(count).first(), expected);
        assert_eq!(vector::outside(&chunk, &ranges).after(count).first(), expected);

        let other: [u8; 16] = std::array::from_fn(|_| rng.u8(..));
        let expected = (0..16).position(|at| !is_member(chunk[at]) && !is_member(other[at]));
        let both = portable::outside(&chunk, &ranges).and(portable::outside(&other, &ranges));
        assert_eq!(both.first(), expected);
        let both = vector::outside(&chunk, &ranges).and(vector::outside(&other, &ranges));
        assert_eq!(both.first(), expected);
    }
}

#[test]
fn the_token_buffer_agrees_with_the_iterator_after_any_edits() {
    (0..rounds(150)).for_each(|seed| super::check_buffer(&choices(seed)));
}

#[test]
#[cfg(feature = "build")]
fn the_token_buffer_heeds_a_rule_that_minds_case_only_after_a_word() {
    use crate::diagnostic::Source;
    use crate::regex::{Look, Regex};

    let spec =
        Source::new("rules.l", "%%\nIf 1\n(?i:if) 2\n[A-Za-z][A-Za-z0-9]* 3\n[0-9]+ 4\n\" \"+ ;\n");
    let mut rules = crate::spec::read(&spec, &Default::default()).spec.rule_set();
    let first = &mut rules.rules[0].pattern;
    *first = Regex::Concat(vec![Regex::Look(Look::NoWordBoundary), first.clone()]);
    for seed in 0..5 {
        let tables = crate::pipeline::compile(&rules, 100, &mut |_| {}).unwrap().tables;
        let (choices, text) = (choices(seed), "if 1If If name ".repeat(30).into_bytes());
        let (dice, lexer) = (&mut super::Dice::new(&choices), (&rules, tables, Default::default()));
        super::buffers::check_buffer(dice, lexer, text, |_| "1".into());
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn wide_vectors_sort_bytes_as_a_loop_does() {
    use crate::buffer::bitmaps::{Class, Classes};
    let Some(wide) = crate::buffer::avx2::Avx2::detect() else { return };
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..1000 {
        let class = Class { rows: std::array::from_fn(|_| rng.u8(..)), has_others: rng.bool() };
        let bytes: [u8; 64] = std::array::from_fn(|_| rng.u8(..));
        let differs = |byte: u8| {
            byte.is_ascii() && class.rows[usize::from(byte & 15)] >> (byte >> 4) & 1 == 1
        };
        let members = (0..64)
            .filter(|&at| differs(bytes[at]) != class.has_others)
            .fold(0_u64, |bits, at| bits | 1 << at);
        let within = (0..64)
            .filter(|at| (members << (63 - at)).count_ones() % 2 == 1)
            .fold(0, |bits, at| bits | 1 << at);
        let [blanks, words, operators, quotes, quoted, openers] = [class; 6];
        let found =
            wide.classify(&bytes, &Classes { blanks, words, operators, quotes, quoted, openers });
        assert_eq!((found.0.words, found.1), (members, within));
    }
}
