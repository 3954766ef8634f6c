//! JFLAP files.

#![no_main]

use lexgen::workbench::Automaton;

libfuzzer_sys::fuzz_target!(|text: &str| {
    lexgen_fuzz::round_trip(text, Automaton::from_jff, Automaton::to_jff);
});
