//! Random calls of the lexers of both fronts, against a naive model.

#![no_main]

libfuzzer_sys::fuzz_target!(|choices: &[u8]| lexgen_model::check(choices));
