//! What messages are worded with: counts, quoted input, and the name that was probably meant.

use std::fmt::Write;

/// Longer names are nobody's typing mistake, and would be slow to compare.
const MAX_NAME: usize = 64;

/// The candidate that is fewest edits away from `name`, if it is close. Case is no difference.
pub fn nearest<'c>(name: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    let name = name.to_lowercase();
    let allowed = (name.chars().count() + 1) / 3;
    let comparable =
        |other: &&str| other.len() <= MAX_NAME && other.len().abs_diff(name.len()) <= allowed;
    let distance = |other: &str| strsim::osa_distance(&name, &other.to_lowercase());
    let scored = candidates.into_iter().filter(comparable).map(|other| (distance(other), other));
    scored.min().filter(|&(distance, _)| distance <= allowed).map(|(_, other)| other)
}

/// A number and its noun, as in "1 rule" and "2 rules".
#[cfg(feature = "build")]
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Input in double quotes, with all that is not plainly visible escaped as Rust would.
pub fn quoted(input: &[u8]) -> String {
    let mut text = String::from('"');
    for chunk in input.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\'' => text.push(character),
                _ => text.extend(character.escape_debug()),
            }
        }
        for byte in chunk.invalid() {
            let _ = write!(text, "\\x{byte:02x}");
        }
    }
    text + "\""
}

/// Like [`quoted`], but long input is cut off between two characters, and followed by an ellipsis.
pub fn quoted_start(input: &[u8], max_bytes: usize) -> String {
    if input.len() <= max_bytes {
        return quoted(input);
    }
    let lengths = input.utf8_chunks().flat_map(|chunk| {
        chunk.valid().chars().map(char::len_utf8).chain(chunk.invalid().iter().map(|_| 1))
    });
    let mut kept = 0;
    for length in lengths {
        if kept + length > max_bytes {
            break;
        }
        kept += length;
    }
    quoted(&input[..kept]) + "…"
}

#[cfg(test)]
mod tests {
    use super::quoted_start;

    #[test]
    fn long_input_is_cut_between_characters() {
        assert_eq!(quoted_start("añ".as_bytes(), 3), r#""añ""#);
        assert_eq!(quoted_start("año".as_bytes(), 3), r#""añ"…"#);
        assert_eq!(quoted_start("año".as_bytes(), 2), r#""a"…"#);
        assert_eq!(quoted_start(b"a\x80\x80", 2), r#""a\x80"…"#);
    }
}
