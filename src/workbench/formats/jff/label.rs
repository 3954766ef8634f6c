//! What the `<read>` of a transition means, to JFLAP and to lexgen.

use std::ops::RangeInclusive;

use crate::diagnostic::Diagnostic;
use crate::workbench::formats::cursor::Cursor;
use crate::workbench::formats::label::{is_empty_word, Footnotes};
use crate::workbench::formats::xml::{self, Element};
use crate::workbench::limits::MAX_LISTED_RANGE;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::labels;

/// How a range starts whose ends are given by number, because XML cannot hold them or they cannot
/// be seen. JFLAP itself has no way to write these.
const NUMBERED_RANGE: &str = r"[\u{";

/// What a `<read>` stands for, symbol by symbol.
pub fn word(read: &Element) -> Result<Vec<Symbols>, Diagnostic> {
    // A blank is a symbol like any other, but not in the indentation of a tag that spans lines.
    let is_laid_out = read.text.len() > 1 && read.text.contains('\n');
    let text = if is_laid_out { read.text.trim() } else { &read.text };
    let mut cursor = Cursor::new(text, 0);
    let range = match text.chars().collect::<Vec<_>>()[..] {
        ['[', first, '-', last, ']'] => Some(Symbols::new([first..=last])),
        _ if text.starts_with(NUMBERED_RANGE) => {
            cursor.class().ok().filter(|_| cursor.peek().is_none())
        }
        _ => return Ok(text.chars().map(Symbols::one).collect()),
    };
    let faulty = || Diagnostic::error(format!("the range `{text}` has no symbol")).at(read.span);
    Ok(vec![range.filter(|symbols| !symbols.is_empty()).ok_or_else(faulty)?])
}

/// The warning for a label such as `0,1` or `a-z`, which was hardly meant as the string that it is.
pub fn doubt(read: &Element) -> Option<Diagnostic> {
    let text = read.text.trim();
    let is_string = word(read).is_ok_and(|symbols| symbols.len() > 1);
    let is_list = |text: &str| Footnotes::default().read(text).is_some();
    let is_joined =
        text.starts_with(char::is_alphanumeric) && is_list(&text.replace(['+', ';', ' '], ","));
    let is_sign = text.chars().count() == 1 || text.starts_with(['\'', '"']);
    (is_string && !is_sign && (is_list(text) || is_joined) && text != "any").then(|| {
        let (length, text) = (text.chars().count(), labels::excerpt(text));
        let help = match is_empty_word(&text) {
            true => "a λ move has an empty `<read/>`",
            false => "for a choice of symbols, give each a transition of its own",
        };
        let message = format!("`{text}` is read as a string of {length} symbols, as JFLAP does");
        Diagnostic::warning(message).at(read.span).help(help)
    })
}

/// The texts of the `<read>` elements for a range. Symbols are listed where they can be, since JFLAP runs an
/// automaton that has ranges but does not convert it.
pub fn texts(range: RangeInclusive<char>) -> Vec<String> {
    let (first, last) = (*range.start(), *range.end());
    let is_short = range.clone().nth(MAX_LISTED_RANGE).is_none();
    if is_short && range.clone().all(xml::can_hold) {
        // JFLAP takes any label with a `[` for a range, so that symbol is written as one.
        range.map(|symbol| if symbol == '[' { "[[-[]".to_owned() } else { symbol.into() }).collect()
    } else if labels::is_visible(first) && labels::is_visible(last) {
        vec![format!("[{first}-{last}]")]
    } else {
        vec![format!("{NUMBERED_RANGE}{:X}}}-\\u{{{:X}}}]", u32::from(first), u32::from(last))]
    }
}

/// Whether JFLAP, whose characters have 16 bits, reads a range as it is meant.
#[cfg(feature = "cli")]
pub fn suits_jflap(range: &str) -> bool {
    range.encode_utf16().count() == "[a-z]".len()
}
