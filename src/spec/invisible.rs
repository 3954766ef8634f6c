//! Characters that look like a blank or like nothing, as text that is copied from a web page has.

use crate::diagnostic::{Diagnostic, Lint, Source, Span};

/// Whether a character can be taken for a blank, or be overlooked, though a spec gives it no such role.
pub fn is_invisible(character: char) -> bool {
    !character.is_ascii() && character.is_whitespace()
        || matches!(character, '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{feff}')
}

/// The warning for such a character in a pattern, outside quotes and brackets.
pub fn in_pattern(character: char, span: Span) -> Diagnostic {
    let code = u32::from(character);
    let message = format!("this pattern holds the invisible character U+{code:04X}");
    Diagnostic::lint(Lint::InvisibleCharacter, message)
        .label(span, "this is matched, and does not end the pattern as a blank would")
        .help(format!(
            "delete it or type a space instead, or write `\\u{{{code:x}}}` if it is meant"
        ))
}

/// Adds a note to an error that points at such a character.
pub fn explain(source: &Source, found: Diagnostic) -> Diagnostic {
    let text =
        found.span().filter(|_| found.is_error()).and_then(|at| source.text().get(at.range()));
    match text.and_then(|text| text.chars().find(|&character| is_invisible(character))) {
        Some(character) => {
            let code = u32::from(character);
            found
                .note(format!("this holds the invisible character U+{code:04X}, which is no blank"))
        }
        None => found,
    }
}
