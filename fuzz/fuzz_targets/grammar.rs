//! `.gr` files.

#![no_main]

use lexgen::workbench::Grammar;

libfuzzer_sys::fuzz_target!(|text: &str| {
    lexgen_fuzz::round_trip(text, Grammar::parse, Grammar::to_string);
});
