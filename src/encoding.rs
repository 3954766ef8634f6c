//! The encodings in which people save files, and the way from their bytes to text.

/// How a file was saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Encoding {
    /// UTF-8 with no byte order mark.
    Utf8,
    /// The Unicode encoding that a byte order mark names.
    Marked(&'static str),
    /// A guess, from zero bytes at every other place.
    UnmarkedUtf16,
    /// A guess, for all that is not Unicode. It includes the letters of Latin-1.
    Windows1252,
}

/// The text of a file, without its byte order mark.
pub struct Decoded {
    pub text: String,
    pub encoding: Encoding,
}

/// What Windows-1252 has at 0x80 to 0x9F. Its five gaps keep their Latin-1 meaning.
const WINDOWS_EXTRAS: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Decodes by the byte order mark if there is one, and else by the likeliest encoding.
pub fn decode(bytes: Vec<u8>) -> Decoded {
    if let Some(decoded) = by_mark(&bytes).or_else(|| unmarked_utf16(&bytes)) {
        return decoded;
    }
    match String::from_utf8(bytes) {
        Ok(text) => Decoded { text, encoding: Encoding::Utf8 },
        Err(error) => {
            let bytes = error.as_bytes();
            let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
            let text = bytes.iter().map(|&byte| windows_1252(byte)).collect();
            Decoded { text, encoding: Encoding::Windows1252 }
        }
    }
}

/// Whether a file that starts with these bytes is UTF-16 or UTF-32.
#[cfg(feature = "cli")]
pub fn is_wide(start: &[u8]) -> bool {
    matches!(start, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, 0, 0xfe, 0xff, ..])
        || unmarked_utf16(&start[..start.len() / 2 * 2]).is_some()
}

fn by_mark(bytes: &[u8]) -> Option<Decoded> {
    let (name, text) = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => ("UTF-8", String::from_utf8(rest.to_vec()).ok()?),
        [0xff, 0xfe, 0, 0, rest @ ..] => ("UTF-32", utf32(rest, u32::from_le_bytes)?),
        [0, 0, 0xfe, 0xff, rest @ ..] => ("UTF-32", utf32(rest, u32::from_be_bytes)?),
        [0xff, 0xfe, rest @ ..] => ("UTF-16", utf16(rest, u16::from_le_bytes)),
        [0xfe, 0xff, rest @ ..] => ("UTF-16", utf16(rest, u16::from_be_bytes)),
        _ => return None,
    };
    Some(Decoded { text, encoding: Encoding::Marked(name) })
}

fn unmarked_utf16(bytes: &[u8]) -> Option<Decoded> {
    let units = bytes.len() / 2;
    if units < 2 || units * 2 != bytes.len() {
        return None;
    }
    let zeros = |first| bytes[first..].iter().step_by(2).filter(|&&byte| byte == 0).count();
    let is_high_byte = |at: usize| zeros(at) * 3 >= units * 2 && zeros(1 - at) * 10 < units;
    let text = match (is_high_byte(0), is_high_byte(1)) {
        (true, _) => utf16(bytes, u16::from_be_bytes),
        (_, true) => utf16(bytes, u16::from_le_bytes),
        _ => return None,
    };
    Some(Decoded { text, encoding: Encoding::UnmarkedUtf16 })
}

/// Half a unit or half a surrogate pair becomes U+FFFD.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    bytes.chunks(4).map(|quad| char::from_u32(unit(quad.try_into().ok()?))).collect()
}

/// The character that a byte stands for in Windows-1252.
pub fn windows_1252(byte: u8) -> char {
    match byte {
        0x80..=0x9f => WINDOWS_EXTRAS[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}

impl Encoding {
    /// The encoding's name, if nothing in the file vouches for it.
    pub fn guess(self) -> Option<&'static str> {
        match self {
            Encoding::Utf8 | Encoding::Marked(_) => None,
            Encoding::UnmarkedUtf16 => Some("UTF-16"),
            Encoding::Windows1252 => Some("Latin-1 (Windows-1252)"),
        }
    }

    /// The first character of a decoded text that rests on the guess, with its offset. In a file that is
    /// UTF-8 but for a stray byte, it is that byte.
    pub fn first_guessed(self, text: &str) -> Option<(usize, char)> {
        let skipped = match self {
            Encoding::Windows1252 => {
                let saved = text.chars().map(|character| match character {
                    '\0'..='\x7f' => character as u8,
                    _ => self.bytes_of(character)[0],
                });
                String::from_utf8(saved.collect()).err()?.utf8_error().valid_up_to()
            }
            _ => 0,
        };
        text.char_indices().skip(skipped).find(|(_, character)| !character.is_ascii())
    }

    /// What a character of a spec stands for in bytes mode: the byte that the file had for it, if
    /// that was a single one, and else its UTF-8.
    pub fn bytes_of(self, character: char) -> Vec<u8> {
        let single = match self {
            Encoding::Windows1252 => (0x80..=0xff).find(|&byte| windows_1252(byte) == character),
            _ => None,
        };
        single.map_or_else(|| character.to_string().into_bytes(), |byte| vec![byte])
    }
}
