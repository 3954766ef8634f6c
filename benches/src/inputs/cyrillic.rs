//! Turns Rust into text whose names are not ASCII.

use common::words;

/// Respells every word of five letters or more in Cyrillic, unless it is a keyword.
pub fn respell(text: &str) -> String {
    let letter = |latin: char| {
        let (from, to) = if latin.is_ascii_uppercase() { ('A', 'А') } else { ('a', 'а') };
        char::from_u32(latin as u32 - from as u32 + to as u32).unwrap_or(latin)
    };
    let words = text.as_bytes().chunk_by(|a, b| a.is_ascii_alphabetic() == b.is_ascii_alphabetic());
    let respell = |word: &[u8]| {
        let word = String::from_utf8_lossy(word);
        let is_name = word.len() >= 5 && word.starts_with(|c: char| c.is_ascii_alphabetic());
        match is_name && !words::RUST.contains(&&*word) {
            true => word.chars().map(letter).collect(),
            false => word.into_owned(),
        }
    };
    words.map(respell).collect()
}
