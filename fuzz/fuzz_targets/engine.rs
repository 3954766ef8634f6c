//! The pipeline and the engine, against the naive matcher. One input in 64 also tries a long text.

#![no_main]

libfuzzer_sys::fuzz_target!(|choices: &[u8]| {
    lexgen::properties::check_against_naive(choices);
    if choices.len() % 64 == 63 {
        lexgen::properties::check_long_input(choices);
    }
});
