//! What the fuzz targets share.

use lexgen::workbench::{Error, ErrorKind, Language, Workbench};

/// Small, so that the time goes to the parsers.
pub const MAX_STATES: usize = 200;

/// Reads `text`. An error must be printable. Anything else must read again from what `write` makes
/// of it, and have the same language.
pub fn round_trip<T: Into<Language>>(
    text: &str,
    read: impl Fn(&str) -> Result<T, Error>,
    write: impl Fn(&T) -> String,
) {
    let first = match read(text) {
        Ok(first) => first,
        Err(error) => return assert!(!error.to_string().is_empty()),
    };
    let written = write(&first);
    let mut bench = Workbench::new().max_states(MAX_STATES);
    match read(&written).and_then(|second| bench.difference(&first.into(), &second.into())) {
        Ok(difference) => assert!(difference.is_none(), "{difference:?} in {written}"),
        Err(error) => assert_eq!(error.kind(), ErrorKind::TooLarge, "{error} in {written}"),
    }
}
