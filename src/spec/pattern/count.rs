//! Counted repeats, such as `{2,5}`.

use crate::diagnostic::Diagnostic;
use crate::regex::Repeat;

/// The repeat for the digits, commas and blanks between two braces.
pub fn count(text: &str) -> Result<Repeat, Diagnostic> {
    let refuse = |message: &str, help: String| Err(Diagnostic::error(message).help(help));
    if text.contains(' ') {
        return refuse(
            "a count cannot hold blanks",
            format!("write `{{{}}}`", text.replace(' ', "")),
        );
    }
    let (min, max) = text.split_once(',').unwrap_or((text, text));
    if min.is_empty() || max.contains(',') {
        return refuse("malformed count", "the forms are `{2}`, `{2,}` and `{0,2}`".to_owned());
    }
    // A number too large to parse is past the limit on size in any case.
    let number = |digits: &str| digits.parse().unwrap_or(u32::MAX);
    match (number(min), (!max.is_empty()).then(|| number(max))) {
        (0, None) => refuse("a count with no upper bound must start at 1", "write `*`".to_owned()),
        (0, Some(0)) => refuse("a count of 0 repeats nothing", "leave the part out".to_owned()),
        (low, Some(high)) if high < low => {
            refuse("the bounds of this count are reversed", format!("write `{{{max},{min}}}`"))
        }
        (min, max) => Ok(Repeat::greedy(min, max)),
    }
}
