//! Reads an alphabet as people write one: `ab`, `a,b`, `{0, 1}`, `a-z` or `[a-z_]`.

use super::cursor::Cursor;
use crate::diagnostic::{Diagnostic, Source};
use crate::workbench::model::symbols::Symbols;

pub fn read(source: &Source) -> Result<Symbols, Diagnostic> {
    let text = source.text().strip_suffix('\n').unwrap_or_default();
    let is_within = |open, close| text.len() > 2 && text.starts_with(open) && text.ends_with(close);
    let mut cursor = Cursor::new(text, 0);
    if is_within('[', ']') {
        let class = cursor.class()?;
        if cursor.peek().is_none() {
            return Ok(class);
        }
    }
    let inner = match is_within('{', '}') {
        true => Cursor::new(&text[1..text.len() - 1], 1),
        false => Cursor::new(text, 0),
    };
    let symbols = listed(inner.clone()).map_or_else(|| in_a_row(inner), Ok)?;
    match symbols.is_empty() {
        true => Err(Diagnostic::error("the alphabet has no symbol").at(source.line_around(0))),
        false => Ok(symbols),
    }
}

/// Symbols and ranges that are all parted by commas or by blanks.
pub fn listed(mut cursor: Cursor) -> Option<Symbols> {
    let mut ranges = Vec::new();
    cursor.skip_blanks();
    loop {
        ranges.push(range(&mut cursor).ok()?);
        let has_gap = !cursor.take_while(char::is_whitespace).rest().is_empty();
        if cursor.peek().is_none() {
            return (ranges.len() > 1 || !has_gap).then(|| Symbols::new(ranges));
        }
        (cursor.eat(',') || has_gap).then_some(())?;
        cursor.skip_blanks();
    }
}

fn in_a_row(mut cursor: Cursor) -> Result<Symbols, Diagnostic> {
    let mut ranges = Vec::new();
    while cursor.peek().is_some() {
        ranges.push(range(&mut cursor)?);
    }
    Ok(Symbols::new(ranges))
}

/// A symbol, or a range of letters or of digits such as `a-z` or `0..9`.
pub fn range(cursor: &mut Cursor) -> Result<std::ops::RangeInclusive<char>, Diagnostic> {
    let first = if cursor.rest() == "\\" && cursor.eat('\\') { '\\' } else { cursor.symbol()? };
    let kinds = [char::is_numeric, char::is_lowercase, char::is_uppercase];
    for dash in ["-", "–", "...", "..", "…"] {
        let last = cursor.rest().strip_prefix(dash).and_then(|rest| rest.chars().next());
        let is_alike = |&last: &char| first < last && kinds.iter().any(|is| is(first) && is(last));
        if let Some(last) = last.filter(is_alike) {
            cursor.take(dash.len() + last.len_utf8());
            return Ok(first..=last);
        }
    }
    Ok(first..=first)
}
