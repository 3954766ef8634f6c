//! The shortcuts for keywords and comments, against the naive matcher.

#![no_main]

libfuzzer_sys::fuzz_target!(|choices: &[u8]| {
    lexgen::properties::check_keywords(choices);
});
