//! Transition tables, and every other format that is told by its text.

#![no_main]

use lexgen::workbench::{Automaton, EnfaMethod, Error, Format, Language, Workbench};

const FORMATS: [Format; 8] = [
    Format::Table,
    Format::Markdown,
    Format::Csv,
    Format::Json,
    Format::Dot,
    Format::Mermaid,
    Format::Tikz,
    Format::Svg,
];

/// Laying out a larger diagram would take the time that is meant for the readers.
const MAX_DRAWN: usize = 12;

fn read(text: &str) -> Result<Automaton, Error> {
    Workbench::new().enfa(&Language::parse(text)?, EnfaMethod::Compact)
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    // A spec could include any file of this machine.
    if text.contains("%include") {
        return;
    }
    lexgen_fuzz::round_trip(text, read, |automaton| {
        let choices = if automaton.state_count() <= MAX_DRAWN { FORMATS.len() } else { 1 };
        let written = Workbench::new().write(automaton, FORMATS[text.len() % choices]);
        written.unwrap_or_else(|_| automaton.to_string())
    });
});
