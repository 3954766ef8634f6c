//! The literal that holds a pattern.

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::{Lit, LitByteStr, LitStr};

use super::macros;

/// A string or a byte string.
pub struct Literal {
    pub bytes: Vec<u8>,
    /// Whether it is a string, whose classes are of characters and not of bytes.
    pub is_unicode: bool,
    /// The literal as the user wrote it.
    pub source: String,
    pub span: Span,
}

impl Literal {
    /// The text as a regex, which must be UTF-8.
    pub fn regex(&self) -> String {
        self.spell(|symbol| !self.is_unicode && !symbol.is_ascii())
    }

    /// A regex for exactly this text.
    pub fn escaped(&self) -> String {
        self.spell(|symbol| !self.is_unicode || regex_syntax::is_meta_character(symbol))
    }

    fn spell(&self, needs_escape: impl Fn(char) -> bool) -> String {
        let text: String = match self.is_unicode {
            true => String::from_utf8_lossy(&self.bytes).into_owned(),
            false => self.bytes.iter().map(|&byte| char::from(byte)).collect(),
        };
        let mut regex = String::new();
        for symbol in text.chars() {
            match needs_escape(symbol) {
                true => regex.push_str(&format!("\\x{:02X}", u32::from(symbol))),
                false => regex.push(symbol),
            }
        }
        regex
    }
}

impl Parse for Literal {
    fn parse(input: ParseStream) -> syn::Result<Literal> {
        if input.peek(LitStr) {
            let text: LitStr = input.parse()?;
            let (bytes, source) = (text.value().into_bytes(), text.token().to_string());
            return Ok(Literal { bytes, is_unicode: true, source, span: text.span() });
        }
        if input.peek(LitByteStr) {
            let text: LitByteStr = input.parse()?;
            let (bytes, source) = (text.value(), text.token().to_string());
            return Ok(Literal { bytes, is_unicode: false, source, span: text.span() });
        }
        if macros::comes_next(input) {
            let (text, span) = macros::expand(input)?;
            let source = format!("{text:?}");
            return Ok(Literal { bytes: text.into_bytes(), is_unicode: true, source, span });
        }
        Err(input.error(match input.peek(Lit) {
            true => "expected a string or a byte string, in double quotes",
            false => "expected a string literal; a derive cannot see the value of a constant",
        }))
    }
}
