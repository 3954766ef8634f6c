//! The users' own code in the lexers that have callbacks or actions.

#[inline]
pub fn borrowed(text: &str) -> &str {
    text
}

#[inline]
pub fn owned(text: &str) -> String {
    text.to_owned()
}

/// The value of the digits with which the text starts, or 0 if it is too large.
#[inline]
pub fn integer(text: &str) -> u64 {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    text[..digits].parse().unwrap_or(0)
}

/// The contents of a quoted string, without the backslashes that escape.
#[inline]
pub fn unquoted(text: &str) -> String {
    let mut contents = String::with_capacity(text.len());
    let mut chars = text[1..text.len() - 1].chars();
    while let Some(next) = chars.next() {
        contents.extend(if next == '\\' { chars.next() } else { Some(next) });
    }
    contents
}

/// Takes the rest of a string that has escapes, and tells whether it was closed.
#[inline]
pub fn rest_of_string(chars: &mut impl Iterator<Item = char>) -> bool {
    while let Some(next) = chars.next() {
        match next {
            '"' => return true,
            '\\' => drop(chars.next()),
            _ => {}
        }
    }
    false
}

/// The same for a string in single quotes, which has no escapes.
#[inline]
pub fn rest_of_raw_string(chars: &mut impl Iterator<Item = char>) -> bool {
    chars.any(|next| next == '\'')
}

#[inline]
pub fn is_in_name(next: char) -> bool {
    next.is_ascii_alphanumeric() || next == '_'
}
