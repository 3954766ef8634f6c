//! Writes CSV that a spreadsheet shows as it was meant.

/// One line. A field is quoted if it holds anything that some locale takes for a separator.
pub fn row(fields: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let quoted = |field: &str| match field.contains([',', ';', '\t', '"', '\n', '\r']) {
        true => format!("\"{}\"", field.replace('"', "\"\"")),
        false => field.to_owned(),
    };
    fields.into_iter().map(|field| quoted(field.as_ref())).collect::<Vec<_>>().join(",") + "\n"
}

/// The text, after an apostrophe if a spreadsheet would run it as a formula, or would change it as
/// it does the word `007` or the name `1-2`.
#[cfg(feature = "cli")]
pub fn text(text: &str) -> String {
    /// A longer number is shown rounded.
    const MAX_DIGITS: usize = 11;
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let is_numeric = text.contains(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || " .,:/%$()+-eE".contains(c));
    let survives =
        text.len() <= MAX_DIGITS && text.parse::<u64>().is_ok_and(|n| n.to_string() == text);
    match is_formula || text.starts_with(['\t', '\r', '\'']) || (is_numeric && !survives) {
        true => format!("'{text}"),
        false => text.to_owned(),
    }
}
