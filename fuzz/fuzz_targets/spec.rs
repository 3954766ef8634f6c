//! Any text as a spec gives a lexer or an error.

#![no_main]

use lexgen::Builder;

libfuzzer_sys::fuzz_target!(|text: &str| {
    // `%include` is tried, but must not reach a real file: the folder named here does not exist.
    if text.contains("%include") && text.contains('/') {
        return;
    }
    match Builder::from_text("nowhere/fuzz.l", text).max_states(lexgen_fuzz::MAX_STATES).to_rust() {
        Ok(lexer) => assert!(lexer.rust().contains("fn yy_lex")),
        Err(error) => assert!(error.to_string().contains("error")),
    }
});
