//! The token buffer, against the iterator, after random edits.

#![no_main]

libfuzzer_sys::fuzz_target!(|choices: &[u8]| lexgen::properties::check_buffer(choices));
