//! Text that a lexer owns: a `String` or a `Vec<u8>`.

extern crate std;

use core::borrow::Borrow;
use core::ops::Range;

use super::super::text::Text;

/// Text that can be stored and changed.
pub trait Stored: Text {
    type Store: Borrow<Self> + Clone + Default;

    /// The valid text that `bytes` start with, and the length of the invalid sequence after it, if
    /// that is not just the start of a symbol.
    fn valid_prefix(bytes: &[u8]) -> (&Self, Option<usize>);

    fn replace(store: &mut Self::Store, range: Range<usize>, text: &Self);

    fn append(store: &mut Self::Store, text: &Self);
}

#[cfg(not(without = "text"))]
impl Stored for str {
    type Store = std::string::String;

    fn valid_prefix(bytes: &[u8]) -> (&str, Option<usize>) {
        // Setting the last character aside spares a second pass when a read ends inside it.
        let last = bytes.iter().rev().take(4).position(|&byte| !str::continues_symbol(byte));
        let last = &bytes[bytes.len() - last.map_or(0, |back| back + 1)..];
        let is_cut = core::str::from_utf8(last)
            .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none());
        match core::str::from_utf8(&bytes[..bytes.len() - if is_cut { last.len() } else { 0 }]) {
            Ok(text) => (text, None),
            Err(_) => bytes
                .utf8_chunks()
                .next()
                .map_or(("", None), |chunk| (chunk.valid(), Some(chunk.invalid().len()))),
        }
    }

    fn replace(store: &mut Self::Store, range: Range<usize>, text: &str) {
        store.replace_range(range, text);
    }

    fn append(store: &mut Self::Store, text: &str) {
        store.push_str(text);
    }
}

#[cfg(not(without = "bytes"))]
impl Stored for [u8] {
    type Store = std::vec::Vec<u8>;

    fn valid_prefix(bytes: &[u8]) -> (&[u8], Option<usize>) {
        (bytes, None)
    }

    fn replace(store: &mut Self::Store, range: Range<usize>, text: &[u8]) {
        store.splice(range, text.iter().copied());
    }

    fn append(store: &mut Self::Store, text: &[u8]) {
        store.extend_from_slice(text);
    }
}
