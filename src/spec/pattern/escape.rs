//! What follows a backslash.

use super::token::Symbol;
use crate::diagnostic::Diagnostic;

/// The escape whose backslash stands before `text`, and how much of `text` it takes. Between
/// quotes no escape is a class.
pub fn escape(text: &str, is_quoted: bool) -> (Result<Symbol, Diagnostic>, usize) {
    let Some(first) = text.chars().next().filter(|&c| c != '\n') else {
        let error = Diagnostic::error("nothing follows this backslash");
        return (Err(error.help("to match a backslash write `\\\\`, and for a blank `\" \"`")), 0);
    };
    let after = &text[first.len_utf8()..];
    let symbol = match first {
        '0'..='7' => {
            let (byte, digits) = number(text, 8, 3);
            return (Ok(Symbol::Byte(byte)), digits);
        }
        'x' if after.starts_with(|c: char| c.is_ascii_hexdigit()) => {
            let (byte, digits) = number(after, 16, 2);
            return (Ok(Symbol::Byte(byte)), 1 + digits);
        }
        'u' if after.starts_with('{') => return braced(after, code_point),
        'p' | 'P' if after.starts_with('{') && !is_quoted => {
            return braced(after, |_| Ok(Symbol::Property));
        }
        'd' | 'D' | 's' | 'S' | 'w' | 'W' if !is_quoted => Symbol::Shorthand(first),
        'a' => Symbol::Byte(0x07),
        'b' => Symbol::Byte(0x08),
        'f' => Symbol::Byte(0x0c),
        'n' => Symbol::Byte(b'\n'),
        'r' => Symbol::Byte(b'\r'),
        't' => Symbol::Byte(b'\t'),
        'v' => Symbol::Byte(0x0b),
        _ => Symbol::Plain(first),
    };
    (Ok(symbol), first.len_utf8())
}

/// The value of the first digits, and their count. As in flex, it wraps past 255.
fn number(text: &str, radix: u8, max_digits: usize) -> (u8, usize) {
    let digits = text.chars().take(max_digits).map_while(|c| c.to_digit(radix.into()));
    digits.fold((0, 0), |(value, count), digit| {
        (value.wrapping_mul(radix).wrapping_add(digit as u8), count + 1)
    })
}

/// An escape of one letter and `{…}`, where `text` starts at the brace.
fn braced(
    text: &str,
    read: impl Fn(&str) -> Result<Symbol, Diagnostic>,
) -> (Result<Symbol, Diagnostic>, usize) {
    let is_inner = |byte: &u8| byte.is_ascii_alphanumeric() || b" _-=:!&+.".contains(byte);
    let length = text[1..].bytes().take_while(is_inner).count();
    if !text[1 + length..].starts_with('}') {
        return (Err(Diagnostic::error("expected `}` to close this escape")), "u{".len());
    }
    (read(&text[1..=length]), length + "u{}".len())
}

fn code_point(digits: &str) -> Result<Symbol, Diagnostic> {
    let value = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'));
    value.and_then(char::from_u32).map(Symbol::CodePoint).ok_or_else(|| {
        Diagnostic::error("this is no Unicode character")
            .help("write up to 10FFFF in hexadecimal, and leave out D800 to DFFF")
    })
}
