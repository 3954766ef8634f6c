//! Patterns, in each syntax.

#![no_main]

use lexgen::workbench::{Expression, Syntax};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for syntax in [Syntax::Lex, Syntax::Plus, Syntax::Slash] {
        let write =
            |read: &Expression| read.in_syntax(syntax).map_or(text.into(), |e| e.to_string());
        lexgen_fuzz::round_trip(text, |text| Expression::parse(text, syntax), write);
    }
});
